/** The scopes of a syntax tree, and the variable that each name means. */
@NullMarked
package dev.esops.syntax.scope;

import org.jspecify.annotations.NullMarked;
