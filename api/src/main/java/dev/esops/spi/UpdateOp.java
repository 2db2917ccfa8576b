package dev.esops.spi;

import dev.esops.trace.ClauseKind;

/** The four uses of {@code ++} and {@code --}. */
public enum UpdateOp implements ClauseKind {
  PREFIX_INCREMENT,
  PREFIX_DECREMENT,
  POSTFIX_INCREMENT,
  POSTFIX_DECREMENT;

  /** Whether the result is the new value. */
  public boolean isPrefix() {
    return this == PREFIX_INCREMENT || this == PREFIX_DECREMENT;
  }

  /** Whether the value goes up. */
  public boolean isIncrement() {
    return this == PREFIX_INCREMENT || this == POSTFIX_INCREMENT;
  }
}
