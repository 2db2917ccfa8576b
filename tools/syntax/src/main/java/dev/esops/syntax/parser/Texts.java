package dev.esops.syntax.parser;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.number.Digits;
import dev.esops.spi.Feature;

/** Scans string literals, the text of templates, and the escapes in them. */
final class Texts {
  private Texts() {}

  /** From the opening quote. */
  static JsString string(Cursor in) {
    int start = in.position;
    char quote = in.text.charAt(in.position++);
    StringBuilder cooked = null;
    int plainFrom = in.position;
    for (int c = skipPlain(in, quote); c != quote; c = skipPlain(in, quote)) {
      if (c == Cursor.END_OF_TEXT || c == '\n' || c == '\r') {
        throw in.errorAt(
            start,
            "This string is not closed"
                + StrayCharacters.adviceOnQuotes(in.text.substring(start + 1, in.position), quote));
      }
      if (c == '\\') {
        cooked = cooked != null ? cooked : new StringBuilder();
        escape(in, cooked.append(in.text, plainFrom, in.position));
        plainFrom = in.position;
      } else {
        if (Characters.isLineEnd(in.edition, c)) {
          in.requireAt(in.position, Feature.SEPARATORS_IN_STRINGS, "U+2028 or U+2029 in a string");
        }
        in.position++;
      }
    }
    String rest = in.text.substring(plainFrom, in.position++);
    return finish(in, cooked == null ? rest : cooked.append(rest).toString());
  }

  /** Passes what simply stands for itself in a string, and gives the character after that. */
  private static int skipPlain(Cursor in, char quote) {
    char[] chars = in.chars;
    int at = in.position;
    for (; at < chars.length; at++) {
      char c = chars[at];
      if (c == quote || c == '\\' || c < ' ' || Characters.isSeparator(c)) {
        break;
      }
    }
    in.position = at;
    return in.ahead(0);
  }

  /** Up to the closing backtick or the next substitution, which are left unread. */
  static String templateText(Cursor in) {
    int start = in.position;
    StringBuilder cooked = new StringBuilder();
    for (int c = in.ahead(0); c != '`' && !(c == '$' && in.ahead(1) == '{'); c = in.ahead(0)) {
      int at = in.position;
      if (c == Cursor.END_OF_TEXT) {
        throw in.errorAt(start - 1, "This template is not closed with `");
      } else if (c == '\\') {
        escape(in, cooked);
        if (in.legacy) {
          throw in.errorAt(at, "A template cannot hold an octal escape, \\8 or \\9");
        }
      } else if (in.take('\r')) {
        in.take('\n');
        cooked.append('\n');
      } else {
        cooked.append(in.text.charAt(in.position++));
      }
    }
    return finish(in, cooked.toString()).value();
  }

  /** From just after the {@code u} of an escape, in a string or a name. */
  static int unicodeEscape(Cursor in) {
    int start = in.position - 2;
    if (!in.take('{')) {
      return hexDigits(in, 4);
    }
    in.requireAt(start, Feature.CODE_POINT_ESCAPES, "An escape with braces");
    int first = in.position;
    in.position = Digits.end(in.text, first, 16);
    double code =
        in.position > first ? Digits.toDouble(in.text, first, in.position, 16) : Double.NaN;
    if (!(code <= Character.MAX_CODE_POINT && in.take('}'))) {
      throw in.errorAt(
          start, "The braces of an escape must hold a hexadecimal number up to 10FFFF");
    }
    return (int) code;
  }

  private static JsString finish(Cursor in, String value) {
    in.budget.checkStringLength(value.length());
    return JsValue.of(value);
  }

  private static void escape(Cursor in, StringBuilder out) {
    int start = in.position++;
    if (in.ahead(0) == Cursor.END_OF_TEXT) {
      return;
    }
    char c = in.text.charAt(in.position++);
    int simple = "bfnrt".indexOf(c);
    if (simple >= 0) {
      out.append("\b\f\n\r\t".charAt(simple));
    } else if (c == 'v' && in.edition.supports(Feature.VERTICAL_TAB_ESCAPE)) {
      out.append((char) 0x0B);
    } else if (c == 'x' || c == 'u') {
      out.appendCodePoint(c == 'x' ? hexDigits(in, 2) : unicodeEscape(in));
    } else if (Characters.isDigit(c)) {
      out.append(digitEscape(in, c, start));
    } else if (Characters.isLineEnd(in.edition, c)) {
      in.requireOrBrowserAt(
          start, Feature.LINE_CONTINUATIONS, "Continuing a string on the next line");
      if (c == '\r') {
        in.take('\n');
      }
    } else {
      out.append(c);
    }
  }

  private static char digitEscape(Cursor in, char first, int start) {
    if (first == '0' && !Characters.isDigit(in.ahead(0))) {
      return 0;
    }
    in.legacy = true;
    boolean checked = in.edition.supports(Feature.CHECKED_DIGIT_ESCAPES);
    if (first >= '8') {
      if (checked) {
        in.requireOrBrowserAt(start, Feature.NON_OCTAL_ESCAPES, "The escape \\" + first);
      }
      return first;
    }
    int code = first - '0';
    int room = first <= '3' ? 2 : 1;
    for (; room > 0 && Digits.value(in.ahead(0), 8) >= 0; room--) {
      code = code * 8 + (in.text.charAt(in.position++) - '0');
    }
    if (room > 0 && checked && Characters.isDigit(in.ahead(0))) {
      in.requireOrBrowserAt(
          start, Feature.OCTAL_ESCAPE_BEFORE_DIGIT, "An octal escape before 8 or 9");
    }
    return (char) code;
  }

  private static int hexDigits(Cursor in, int count) {
    int code = 0;
    for (int i = 0; i < count; i++) {
      int digit = Digits.value(in.ahead(i), 16);
      if (digit < 0) {
        throw in.errorAt(in.position - 2, "This escape needs " + count + " hexadecimal digits");
      }
      code = code * 16 + digit;
    }
    in.position += count;
    return code;
  }
}
