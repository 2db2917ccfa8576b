/** {@code JSON}. */
@NullMarked
package dev.esops.common.library.json;

import org.jspecify.annotations.NullMarked;
