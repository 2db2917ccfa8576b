/** Scripts, compiled once and evaluated under an edition. */
@NullMarked
package dev.esops.script;

import org.jspecify.annotations.NullMarked;
