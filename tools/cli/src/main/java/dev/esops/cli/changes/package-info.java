/** Writes what editions declare side by side: the steps of an algorithm, and all that changed. */
@NullMarked
package dev.esops.cli.changes;

import org.jspecify.annotations.NullMarked;
