/** Generators, async generators, and iteration that waits. */
@NullMarked
package dev.esops.common.library.generator;

import org.jspecify.annotations.NullMarked;
