package dev.esops;

import java.util.Locale;

/** What EnumerableOwnProperties lists for each property. */
public enum PropertyPart {
  KEY,
  VALUE,
  /** An array of the two. */
  KEY_AND_VALUE;

  /** The text's word for it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace("_and_", "+");
  }
}
