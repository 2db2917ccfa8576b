/** {@code Object}, and {@code Boolean}, which is no more than a wrapper. */
@NullMarked
package dev.esops.common.library.object;

import org.jspecify.annotations.NullMarked;
