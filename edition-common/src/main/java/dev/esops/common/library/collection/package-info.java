/** {@code Map} and {@code Set}. */
@NullMarked
package dev.esops.common.library.collection;

import org.jspecify.annotations.NullMarked;
