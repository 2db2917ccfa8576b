package dev.esops.trace;

/**
 * What a {@link Clause} defines, whatever its edition calls it: an {@link dev.esops.Operation}, an
 * operator, a {@link dev.esops.spi.Form} or an {@link ExpressionKind}. Reasons are found by this.
 */
public interface ClauseKind {}
