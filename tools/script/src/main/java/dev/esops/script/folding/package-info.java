/** Finds and evaluates the constant parts of a syntax tree, for {@code Constants}. */
@NullMarked
package dev.esops.script.folding;

import org.jspecify.annotations.NullMarked;
