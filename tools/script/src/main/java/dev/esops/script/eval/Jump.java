package dev.esops.script.eval;

/** Where a {@code break}, {@code continue} or {@code return} goes. Compared by identity. */
public final class Jump {
  public static final Jump RETURN = new Jump();
}
