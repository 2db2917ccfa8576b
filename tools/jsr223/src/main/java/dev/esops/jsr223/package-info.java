/** The {@code javax.script} engines. */
package dev.esops.jsr223;
