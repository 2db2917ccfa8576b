/** {@code Function}, bound functions and {@code eval}. */
@NullMarked
package dev.esops.common.library.function;

import org.jspecify.annotations.NullMarked;
