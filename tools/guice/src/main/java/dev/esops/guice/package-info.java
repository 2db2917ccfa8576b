/** Injection of editions. */
@NullMarked
package dev.esops.guice;

import org.jspecify.annotations.NullMarked;
