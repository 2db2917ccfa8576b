/** The built-in library and the grammars of numerals, for an edition to declare its own from. */
@NullMarked
package dev.esops.common;

import org.jspecify.annotations.NullMarked;
