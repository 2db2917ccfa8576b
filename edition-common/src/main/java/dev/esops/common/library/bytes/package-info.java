/**
 * ArrayBuffer, DataView and the typed arrays. Buffers are never resized, shared or detached, so the
 * steps that look for that are left out.
 */
@NullMarked
package dev.esops.common.library.bytes;

import org.jspecify.annotations.NullMarked;
