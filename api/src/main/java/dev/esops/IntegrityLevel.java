package dev.esops;

import java.util.Locale;

/** How far an object is closed to change. */
public enum IntegrityLevel {
  /** No property can be added, removed or redefined. */
  SEALED,
  /** Nor can one that holds a value be assigned. */
  FROZEN;

  /** The text's word for it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
