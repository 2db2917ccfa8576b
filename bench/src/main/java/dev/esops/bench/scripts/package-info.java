/**
 * Whole scripts, run by esops and its peers. To add one, put a file in its group's folder among the
 * resources; {@link dev.esops.bench.scripts.Data} makes the variables that it reads.
 */
@NullMarked
package dev.esops.bench.scripts;

import org.jspecify.annotations.NullMarked;
