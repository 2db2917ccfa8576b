package dev.esops.syntax.parser;

import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.common.number.Digits;
import dev.esops.spi.Feature;

/** Scans numeric and BigInt literals. */
final class Numerals {
  /** An integer of this many digits is exact as a double. */
  private static final int EXACT_DIGITS = 15;

  private Numerals() {}

  /** A short integer before a space, the end or a common punctuator is read in one pass. */
  static JsValue scan(Cursor in) {
    long whole = 0;
    int length = 0;
    int c = in.ahead(0);
    for (; Characters.isDigit(c) && length < EXACT_DIGITS; c = in.ahead(++length)) {
      whole = whole * 10 + (c - '0');
    }
    boolean ends = (c < '.' && c != '$') || c == ';' || c == ']' || c == ':';
    if (ends && (length == 1 || in.ahead(0) != '0')) {
      in.position += length;
      return JsValue.of((double) whole);
    }
    return anyNumeral(in);
  }

  private static JsValue anyNumeral(Cursor in) {
    int start = in.position;
    JsValue value = in.ahead(0) == '0' ? afterZero(in) : decimal(in, true);
    int next = in.codePoint();
    boolean touches =
        next == '\\' || Characters.isDigit(next) || Characters.isNameStart(in.edition, next);
    if (touches && in.edition.supports(Feature.SEPARATED_NUMERALS)) {
      throw in.errorAt(
          in.position,
          "The number "
              + Grammar.show(in.text.substring(start, in.position))
              + " cannot be followed directly by "
              + Character.toString(next));
    }
    return value;
  }

  private static JsValue afterZero(Cursor in) {
    int second = in.ahead(1);
    return switch (second) {
      case 'x', 'X' -> prefixed(in, 16);
      case 'o', 'O' -> prefixed(in, 8);
      case 'b', 'B' -> prefixed(in, 2);
      default -> Characters.isDigit(second) ? withLeadingZero(in) : decimal(in, false);
    };
  }

  private static JsValue prefixed(Cursor in, int radix) {
    int start = in.position;
    if (radix != 16) {
      in.requireAt(
          start, Feature.BINARY_AND_OCTAL_LITERALS, radix == 2 ? "A 0b literal" : "A 0o literal");
    }
    in.position += 2;
    if (!skipDigits(in, radix, true)) {
      throw in.errorAt(
          in.position, "Expected a digit after " + in.text.substring(start, start + 2));
    }
    String digits = digitsFrom(in, start + 2);
    return takeBigIntSuffix(in, start)
        ? bigInt(in, digits, radix)
        : JsValue.of(Digits.toDouble(digits, 0, digits.length(), radix));
  }

  private static JsValue withLeadingZero(Cursor in) {
    int start = in.position;
    int end = Digits.end(in.text, start, 10);
    in.legacy = true;
    if (Digits.end(in.text, start, 8) == end) {
      in.position = end;
      return JsValue.of(Digits.toDouble(in.text, start, end, 8));
    }
    in.requireOrBrowserAt(start, Feature.LEADING_ZERO_DECIMALS, "A leading zero before 8 or 9");
    return decimal(in, false);
  }

  private static JsValue decimal(Cursor in, boolean separable) {
    int start = in.position;
    skipDigits(in, 10, separable);
    int integerEnd = in.position;
    if (in.take('.')) {
      skipDigits(in, 10, true);
    }
    if (in.take('e') || in.take('E')) {
      if (!in.take('+')) {
        in.take('-');
      }
      if (!skipDigits(in, 10, true)) {
        throw in.errorAt(in.position, "Expected a digit in the exponent");
      }
    }
    boolean integer = in.position == integerEnd;
    String digits = digitsFrom(in, start);
    return integer && !in.legacy && takeBigIntSuffix(in, start)
        ? bigInt(in, digits, 10)
        : JsValue.of(Digits.decimal(digits, 0, digits.length()));
  }

  /** Says whether there were any. */
  private static boolean skipDigits(Cursor in, int radix, boolean separable) {
    int start = in.position;
    in.position = Digits.end(in.text, start, radix);
    while (separable && in.position > start && in.ahead(0) == '_') {
      if (Digits.value(in.ahead(1), radix) < 0) {
        throw in.errorAt(in.position, "In a number, _ must stand between two digits");
      }
      in.requireAt(in.position, Feature.NUMERIC_SEPARATORS, "_ in a number");
      in.position = Digits.end(in.text, in.position + 1, radix);
    }
    return in.position > start;
  }

  private static String digitsFrom(Cursor in, int start) {
    return in.text.substring(start, in.position).replace("_", "");
  }

  private static boolean takeBigIntSuffix(Cursor in, int start) {
    if (!in.take('n')) {
      return false;
    }
    in.requireAt(start, JsType.BIGINT, "A BigInt literal");
    return true;
  }

  private static JsValue bigInt(Cursor in, String digits, int radix) {
    return JsValue.bigInt(Digits.toBigInteger(digits, 0, digits.length(), radix, in.budget));
  }
}
