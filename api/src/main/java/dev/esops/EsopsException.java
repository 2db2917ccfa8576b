package dev.esops;

import java.util.Objects;

/**
 * The ways an operation or script can end without a value: it threw ({@link JsException}), it needs
 * what the edition or this library lacks ({@link UnsupportedException}), or it passed a limit
 * ({@link LimitException}). A script can catch only the first.
 */
public abstract sealed class EsopsException extends RuntimeException
    permits JsException, UnsupportedException, LimitException {
  private static final long serialVersionUID = 1;

  EsopsException(String message, boolean stackTrace) {
    super(message, null, true, stackTrace);
  }

  /**
   * The kind of failure in a word: the name of a native error, {@code Thrown} for any other thrown
   * value, {@code Unsupported} or {@code Limit}.
   */
  public abstract String name();

  /** The name and the message. */
  @Override
  public String toString() {
    return getMessage().isEmpty() ? name() : name() + ": " + getMessage();
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
