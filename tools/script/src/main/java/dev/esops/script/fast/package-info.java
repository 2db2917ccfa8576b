/**
 * The fast way to evaluate expressions. Each node does the usual cases directly, and hands anything
 * on which editions could differ to the edition's own algorithm, with its operands evaluated.
 */
@NullMarked
package dev.esops.script.fast;

import org.jspecify.annotations.NullMarked;
