/**
 * Reads and returns Jackson trees. Start at {@link dev.esops.jackson.JsonNodes} for Jackson 2, or
 * {@link dev.esops.jackson.Jackson3Nodes} for Jackson 3.
 */
@NullMarked
package dev.esops.jackson;

import org.jspecify.annotations.NullMarked;
