package dev.esops.internal.text;

import dev.esops.JsString;
import dev.esops.internal.Internals;

/**
 * A string's characters where they lie: from {@code start} up to {@code end} in {@code base}. Code
 * that may read only a little of a string uses this, since {@link JsString#value} copies a whole
 * slice. Every position here is one in {@code base}.
 */
public record CharRange(String base, int start, int end) {
  private static final int FIRST_CHUNK = 32;
  private static final int LARGEST_CHUNK = 8192;

  /** Copies nothing, unless the string is a concatenation that has not been read yet. */
  public static CharRange of(JsString string) {
    return string.length() <= Text.COPY_LIMIT
        ? of(string.value())
        : Internals.ACCESS.text(string).range();
  }

  static CharRange of(String all) {
    return new CharRange(all, 0, all.length());
  }

  /** The code point that starts here. A pair that the range cuts in two is no pair. */
  public int codePointAt(int position) {
    return position + 1 < end ? base.codePointAt(position) : base.charAt(position);
  }

  /** The code point that ends here. */
  public int codePointBefore(int position) {
    return position - 1 > start ? base.codePointBefore(position) : base.charAt(position - 1);
  }

  /** The first match of a short string, not empty, at or after {@code from}; or -1. */
  public int indexOf(String sought, int from) {
    int last = end - sought.length();
    // Java's search goes on to the end of the base. That may at most double the time of a miss.
    if (base.length() - end <= end - from) {
      int found = search(base, sought, from);
      return found <= last ? found : -1;
    }
    int chunk = FIRST_CHUNK;
    for (int at = from; at <= last; at += chunk, chunk = Math.min(2 * chunk, LARGEST_CHUNK)) {
      String part = base.substring(at, at + Math.min(chunk - 1, last - at) + sought.length());
      int found = search(part, sought, 0);
      if (found >= 0) {
        return at + found;
      }
    }
    return -1;
  }

  private static int search(String text, String sought, int from) {
    return sought.length() == 1 ? text.indexOf(sought.charAt(0), from) : text.indexOf(sought, from);
  }
}
