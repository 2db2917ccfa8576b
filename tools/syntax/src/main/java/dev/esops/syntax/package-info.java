/** Source text as a tree, by edition. Start at {@link dev.esops.syntax.SyntaxTree}. */
@NullMarked
package dev.esops.syntax;

import org.jspecify.annotations.NullMarked;
