package dev.esops.syntax.parser;

import dev.esops.Edition;
import dev.esops.common.unicode.CharacterClass;
import dev.esops.internal.Spaces;
import dev.esops.spi.Feature;
import org.jspecify.annotations.Nullable;

/** The classes of character in an edition's source text. */
final class Characters {
  private static final int ASCII_END = 0x80;
  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private static final boolean[] NAME_PARTS = new boolean[ASCII_END];

  static {
    for (int c = 0; c < ASCII_END; c++) {
      NAME_PARTS[c] = isAsciiNameStart(c) || isDigit(c);
    }
  }

  private Characters() {}

  static boolean isAscii(int c) {
    return c < ASCII_END;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isAsciiNameStart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '$' || c == '_';
  }

  static boolean isAsciiNamePart(int c) {
    return c >= 0 && c < ASCII_END && NAME_PARTS[c];
  }

  static boolean isLineEnd(Edition edition, int c) {
    return c == '\n' || c == '\r' || (isSeparator(c) && edition.supports(Feature.UNICODE_SPACES));
  }

  static boolean isSeparator(int c) {
    return c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR;
  }

  /** Whether it may stand between tokens only in editions that have Unicode in their source. */
  static boolean isLaterSpace(Edition edition, int c) {
    return !edition.supports(Feature.UNICODE_SPACES)
        && (c == BYTE_ORDER_MARK || Character.isSpaceChar(c));
  }

  static boolean isWideSpace(Edition edition, int c) {
    return !isAscii(c) && Spaces.isSpace(edition, c);
  }

  static boolean isNameStart(Edition edition, int c) {
    if (isAscii(c)) {
      return isAsciiNameStart(c);
    }
    return edition.supports(Feature.CODE_POINT_NAMES)
        ? CharacterClass.ID_START.contains(c)
        : edition.supports(Feature.UNICODE_NAMES) && CharacterClass.LETTER.contains(c);
  }

  static boolean isNamePart(Edition edition, int c) {
    if (isAscii(c)) {
      return isAsciiNamePart(c);
    }
    if (c == NON_JOINER || c == JOINER) {
      return edition.supports(Feature.JOINERS_IN_NAMES);
    }
    return edition.supports(Feature.CODE_POINT_NAMES)
        ? CharacterClass.ID_CONTINUE.contains(c)
        : edition.supports(Feature.UNICODE_NAMES)
            && (CharacterClass.LETTER.contains(c) || CharacterClass.MARK_OR_DIGIT.contains(c));
  }

  /** What first allowed a character beyond ASCII in a name; null if the newest grammar does not. */
  static @Nullable Feature neededInName(int c, boolean first) {
    if (c == NON_JOINER || c == JOINER) {
      return first ? null : Feature.JOINERS_IN_NAMES;
    }
    if (isAscii(c)
        || !(first
            ? CharacterClass.ID_START.contains(c)
            : CharacterClass.ID_CONTINUE.contains(c))) {
      return null;
    }
    return CharacterClass.LETTER.contains(c) || (!first && CharacterClass.MARK_OR_DIGIT.contains(c))
        ? Feature.UNICODE_NAMES
        : Feature.CODE_POINT_NAMES;
  }
}
