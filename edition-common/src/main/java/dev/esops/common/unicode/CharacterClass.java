package dev.esops.common.unicode;

import java.util.Arrays;

/** The classes of characters that the grammar and the library ask about. */
public enum CharacterClass {
  ID_START,
  ID_CONTINUE,
  /** What may start a name in ES3 and ES5: a letter or letter number, of 16 bits. */
  LETTER,
  /** What else may continue one: a combining mark, a digit or a connector, of 16 bits. */
  MARK_OR_DIGIT,
  FORMAT,
  CASED,
  CASE_IGNORABLE;

  private static final UnicodeTable TABLE = new UnicodeTable("classes.bin");

  /** The first call reads a file, so a caller sees to ASCII itself. */
  public boolean contains(int c) {
    int found = Arrays.binarySearch(TABLE.get(name()).bounds(), c);
    return (Math.abs(found) & 1) == 0;
  }
}
