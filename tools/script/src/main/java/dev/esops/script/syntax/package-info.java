/** The lexer and parser, which follow whichever grammar an edition's capabilities describe. */
@NullMarked
package dev.esops.script.syntax;

import org.jspecify.annotations.NullMarked;
