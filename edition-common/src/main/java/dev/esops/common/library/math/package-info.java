/** {@code Math}. */
@NullMarked
package dev.esops.common.library.math;

import org.jspecify.annotations.NullMarked;
