/**
 * Regular-expression patterns, apart from realms and built-ins. {@link
 * dev.esops.common.regexp.Regex} parses a pattern by an edition's grammar, compiles it to a graph
 * of instructions, and runs that with a backtrack stack of its own.
 */
@NullMarked
package dev.esops.common.regexp;

import org.jspecify.annotations.NullMarked;
