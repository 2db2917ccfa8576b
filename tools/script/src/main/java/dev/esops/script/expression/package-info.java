/** The expressions of the syntax tree. Each hands its operator to the edition. */
@NullMarked
package dev.esops.script.expression;

import org.jspecify.annotations.NullMarked;
