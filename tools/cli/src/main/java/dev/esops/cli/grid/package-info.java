/** An operator over a set of values, and its renderings. */
@NullMarked
package dev.esops.cli.grid;

import org.jspecify.annotations.NullMarked;
