/** The work of {@code esops check}: many files at once, and their findings in each format. */
@NullMarked
package dev.esops.cli.check;

import org.jspecify.annotations.NullMarked;
