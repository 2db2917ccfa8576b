package dev.esops;

import dev.esops.internal.printing.Display;
import dev.esops.internal.printing.SourceLines;
import java.util.Locale;

/**
 * Writes users' text into messages and traces with control characters escaped and long text cut.
 */
public final class Printing {
  /** How many characters of a long text a message shows. */
  private static final int BRIEF_CHARACTERS = 120;

  private static final int BRIEF_BITS = 400;

  private Printing() {}

  /** A string literal for {@code text}, with whatever cannot be seen written as an escape. */
  public static String quote(String text) {
    return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /**
   * {@code text} with an escape for each control or format character, line break, unusual space and
   * lone surrogate. The result is one line that cannot steer a terminal.
   */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int shortEscape = "\n\r\t".indexOf(c);
      if (shortEscape >= 0) {
        out.append('\\').append("nrt".charAt(shortEscape));
      } else if (isInvisible(c)) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u")
              .append(Integer.toHexString(0x10000 | unit).toUpperCase(Locale.ROOT), 1, 5);
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  /** {@code text}, cut with an ellipsis if it is too long for a message. */
  public static String shorten(String text) {
    if (text.length() <= BRIEF_CHARACTERS) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(BRIEF_CHARACTERS - 1));
    return text.substring(0, BRIEF_CHARACTERS - (splitsPair ? 1 : 0)) + "…";
  }

  /** {@code text}, cut likewise, at a cost that does not depend on its length. */
  public static String shorten(JsString text) {
    return shorten(text.prefix(BRIEF_CHARACTERS + 1));
  }

  /**
   * Source text on one short line that reads as the same program. A line break that may matter, as
   * after {@code return} or a comment, is shown as {@code ↵}.
   */
  public static String excerpt(String source) {
    return visible(SourceLines.joined(shorten(source.strip())));
  }

  /** The value's literal, cut if it is too long for a message. */
  public static String brief(JsValue value) {
    if (value instanceof JsString string) {
      return quote(shorten(string));
    }
    if (value instanceof JsBigInt big && big.value().bitLength() > BRIEF_BITS) {
      return "[BigInt of " + big.value().bitLength() + " bits]";
    }
    return shorten(
        value instanceof JsObject object
            ? Display.preview(object, BRIEF_CHARACTERS)
            : value.toString());
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> c != ' ';
      default -> c == 0xFFFE || c == 0xFFFF;
    };
  }
}
