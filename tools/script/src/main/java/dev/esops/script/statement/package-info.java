/** The statements of the syntax tree. */
@NullMarked
package dev.esops.script.statement;

import org.jspecify.annotations.NullMarked;
