package dev.esops.syntax.parser;

import java.util.Arrays;

/** Where each token of a text starts, for the places of signs and brackets that no node has. */
public final class Tokens {
  /**
   * Twice each offset, and one more for a token that starts a line. The end of the text is last.
   */
  private int[] entries = new int[16];

  private int count;

  Tokens() {}

  /** A token that is read a second time is known already. */
  void add(int offset, boolean startsLine) {
    if (count == 0 || entries[count - 1] >>> 1 < offset) {
      if (count == entries.length) {
        entries = Arrays.copyOf(entries, 2 * count);
      }
      entries[count++] = offset << 1 | (startsLine ? 1 : 0);
    }
  }

  /** The start of the first token at or after an offset. */
  public int from(int offset) {
    return entries[indexFrom(offset)] >>> 1;
  }

  /** The start of the last token before an offset; -1 if there is none. */
  public int before(int offset) {
    int index = indexFrom(offset);
    return index == 0 ? -1 : entries[index - 1] >>> 1;
  }

  /** Whether a line ends before the first token at or after an offset. */
  public boolean startsLine(int offset) {
    return (entries[indexFrom(offset)] & 1) != 0;
  }

  private int indexFrom(int offset) {
    int found = Arrays.binarySearch(entries, 0, count, offset << 1);
    return found >= 0 ? found : -found - 1;
  }
}
