/** The commands, and the reading of their arguments. */
@NullMarked
package dev.esops.cli;

import org.jspecify.annotations.NullMarked;
