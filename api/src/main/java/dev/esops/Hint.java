package dev.esops;

import java.util.Locale;

/** The kind of primitive that is preferred when an object is converted to one. */
public enum Hint {
  /** No preference. */
  DEFAULT,
  NUMBER,
  STRING;

  /** The word that {@code Symbol.toPrimitive} receives. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
