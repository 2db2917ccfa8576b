/** {@code Symbol} and the well-known symbols. */
@NullMarked
package dev.esops.common.library.symbol;

import org.jspecify.annotations.NullMarked;
