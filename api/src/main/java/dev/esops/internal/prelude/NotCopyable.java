package dev.esops.internal.prelude;

/** Ends a {@link Survey}. The message names what was found, as in {@code a rejected promise}. */
public final class NotCopyable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NotCopyable(String what) {
    super(what);
  }
}
