/** {@code RegExp}, its prototype, and what the methods of strings do with its objects. */
@NullMarked
package dev.esops.common.library.regexp;

import org.jspecify.annotations.NullMarked;
