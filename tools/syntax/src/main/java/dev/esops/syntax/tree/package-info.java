/** The nodes of a syntax tree, named as in ESTree. */
@NullMarked
package dev.esops.syntax.tree;

import org.jspecify.annotations.NullMarked;
