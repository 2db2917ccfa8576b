/** The lexer and the parser, with each edition's early errors. */
@NullMarked
package dev.esops.syntax.parser;

import org.jspecify.annotations.NullMarked;
