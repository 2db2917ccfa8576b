package dev.esops.syntax;

import dev.esops.Capability;
import org.jspecify.annotations.Nullable;

/**
 * Something in a tree that its edition does not accept.
 *
 * @param message names the construct, and the edition that added it
 * @param cause what the edition lacks, or a rule of its own that later editions dropped; null for a
 *     pattern that no edition accepts
 */
public record Refusal(int offset, String message, @Nullable Capability cause) {}
