/** Makes the nodes that are evaluated from a syntax tree, and ties each name to its slot. */
@NullMarked
package dev.esops.script.translation;

import org.jspecify.annotations.NullMarked;
