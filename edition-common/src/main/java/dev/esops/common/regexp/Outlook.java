package dev.esops.common.regexp;

/**
 * The characters that may come next if an instruction is to lead to a match: exact for ASCII, and
 * all or none of the rest. It says nothing of the end of the subject.
 */
record Outlook(long below64, long below128, boolean beyondAscii) {
  static final Outlook NONE = new Outlook(0, 0, false);
  static final Outlook ANY = new Outlook(-1, -1, true);

  boolean allows(char c) {
    return c < 2 * Long.SIZE ? ((c < Long.SIZE ? below64 : below128) >>> c & 1) != 0 : beyondAscii;
  }

  /** For each ASCII character, whether it is allowed. A tight loop reads this faster than bits. */
  boolean[] asciiTable() {
    boolean[] table = new boolean[2 * Long.SIZE];
    for (char c = 0; c < table.length; c++) {
      table[c] = allows(c);
    }
    return table;
  }

  Outlook or(Outlook other) {
    return new Outlook(
        below64 | other.below64, below128 | other.below128, beyondAscii || other.beyondAscii);
  }

  Outlook and(Outlook other) {
    return new Outlook(
        below64 & other.below64, below128 & other.below128, beyondAscii && other.beyondAscii);
  }

  /** Not {@code equals}, whose first call on a record costs a JVM tens of milliseconds. */
  boolean isSameAs(Outlook other) {
    return below64 == other.below64
        && below128 == other.below128
        && beyondAscii == other.beyondAscii;
  }
}
