/** Reads and returns Jackson trees. Start at {@link dev.esops.jackson.JsonNodes}. */
@NullMarked
package dev.esops.jackson;

import org.jspecify.annotations.NullMarked;
