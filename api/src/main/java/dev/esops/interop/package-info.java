/** Java's values, read as JavaScript's. Not part of the API. */
@NullMarked
package dev.esops.interop;

import org.jspecify.annotations.NullMarked;
