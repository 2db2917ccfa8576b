/**
 * Buffers, their views and Atomics. A buffer may be resized or detached whenever a script's code
 * runs, so a length that was read before a conversion or a call is checked again after it.
 */
@NullMarked
package dev.esops.common.library.bytes;

import org.jspecify.annotations.NullMarked;
