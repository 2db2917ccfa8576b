package dev.esops.script.syntax;

import dev.esops.Edition;
import dev.esops.internal.Spaces;
import dev.esops.spi.Feature;

/** The classes of character in an edition's source text. */
final class Characters {
  private static final int ASCII_END = 0x80;
  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  /** A letter by category, which Unicode keeps out of identifiers but Java lets in. */
  private static final int VERTICAL_TILDE = 0x2E2F;

  /**
   * The two katakana middle dots, which Unicode allowed in names after Java 17's tables were made.
   */
  private static final String NEWER_NAME_PARTS = "・･";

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

  static boolean isLineEnd(Edition edition, int c) {
    return c == '\n'
        || c == '\r'
        || ((c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR)
            && edition.supports(Feature.UNICODE_SOURCE));
  }

  static boolean isWideSpace(Edition edition, int c) {
    return !isAscii(c) && Spaces.isSpace(edition, c);
  }

  static boolean isNameStart(Edition edition, int c) {
    if (isAscii(c)) {
      return isAsciiNameStart(c);
    }
    if (edition.supports(Feature.EXTENDED_TOKENS)) {
      return Character.isUnicodeIdentifierStart(c) && c != VERTICAL_TILDE;
    }
    return edition.supports(Feature.UNICODE_SOURCE)
        && Character.isBmpCodePoint(c)
        && (Character.isLetter(c) || Character.getType(c) == Character.LETTER_NUMBER);
  }

  static boolean isNamePart(Edition edition, int c) {
    if (isAscii(c)) {
      return isAsciiNameStart(c) || isDigit(c);
    }
    if (c == NON_JOINER || c == JOINER) {
      return edition.supports(Feature.RELAXED_SYNTAX);
    }
    if (edition.supports(Feature.EXTENDED_TOKENS)) {
      return Character.isUnicodeIdentifierPart(c)
          ? !Character.isIdentifierIgnorable(c) && c != VERTICAL_TILDE
          : NEWER_NAME_PARTS.indexOf(c) >= 0;
    }
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.DECIMAL_DIGIT_NUMBER,
          Character.CONNECTOR_PUNCTUATION ->
          edition.supports(Feature.UNICODE_SOURCE) && Character.isBmpCodePoint(c);
      default -> isNameStart(edition, c);
    };
  }
}
