/** Benchmarks of the editions beside other JVM engines. Start at {@link dev.esops.bench.Main}. */
@NullMarked
package dev.esops.bench;

import org.jspecify.annotations.NullMarked;
