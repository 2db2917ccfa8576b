/** {@code String} and its prototype. */
@NullMarked
package dev.esops.common.library.string;

import org.jspecify.annotations.NullMarked;
