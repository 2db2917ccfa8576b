/** The global object, which names every other family, and its own functions. */
@NullMarked
package dev.esops.common.library.global;

import org.jspecify.annotations.NullMarked;
