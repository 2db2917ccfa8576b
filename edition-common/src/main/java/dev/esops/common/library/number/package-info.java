/** {@code Number} and {@code BigInt}, and numbers to and from text. */
@NullMarked
package dev.esops.common.library.number;

import org.jspecify.annotations.NullMarked;
