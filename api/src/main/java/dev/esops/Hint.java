package dev.esops;

import java.util.Locale;

/** The kind of primitive that a conversion of an object would rather have. */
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
