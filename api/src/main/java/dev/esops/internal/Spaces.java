package dev.esops.internal;

import dev.esops.Edition;

/** The white space of source text and of patterns. */
public final class Spaces {
  private Spaces() {}

  /**
   * Every edition has the same white space there as around a numeric string. A dialect may read
   * numerals its own way, so its base is asked.
   */
  public static boolean isSpace(Edition edition, int c) {
    Edition text = edition;
    while (text.base().isPresent()) {
      text = text.base().orElseThrow();
    }
    return !Character.isLetterOrDigit(c) && text.provider().parseNumber(Character.toString(c)) == 0;
  }
}
