/** {@code Array} and its prototype. */
@NullMarked
package dev.esops.common.library.array;

import org.jspecify.annotations.NullMarked;
