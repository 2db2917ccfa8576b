/** {@code Error} and the native errors. */
@NullMarked
package dev.esops.common.library.error;

import org.jspecify.annotations.NullMarked;
