/** Explanations and comparisons, and their renderings. */
@NullMarked
package dev.esops.cli.report;

import org.jspecify.annotations.NullMarked;
