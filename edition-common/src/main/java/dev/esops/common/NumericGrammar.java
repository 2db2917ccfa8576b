package dev.esops.common;

import dev.esops.common.number.Digits;
import dev.esops.spi.Budget;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The grammars by which editions read a number from a string. They differ in what counts as white
 * space, and in the prefixes for other bases.
 */
public enum NumericGrammar {
  /** Six ASCII spaces and line ends, and {@code 0x}. */
  ASCII,
  /** Adds Unicode's spaces and line separators. */
  UNICODE_SPACES,
  /** Adds the byte-order mark, and U+180E, which Unicode counted as a space from 2003 to 2013. */
  BYTE_ORDER_MARK,
  /** Drops U+180E, and adds {@code 0b} and {@code 0o}. */
  BINARY_AND_OCTAL,
  /** Has {@code 0b} and {@code 0o} but keeps U+180E, as a text that names Unicode 5.1 does. */
  BINARY_AND_OCTAL_WITH_U180E;

  /** Whether {@code c} is white space or a line end, which a numeral may have around it. */
  public boolean isSpace(char c) {
    if (c < 0xA0) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return switch (c) {
      case 0xFEFF -> this == BYTE_ORDER_MARK || hasBinaryAndOctal();
      case 0x180E -> this == BYTE_ORDER_MARK || this == BINARY_AND_OCTAL_WITH_U180E;
      default -> this != ASCII && isSeparator(c);
    };
  }

  /** Unicode's category Z, beyond ASCII. It is too short and too often asked to need a table. */
  private static boolean isSeparator(char c) {
    return switch (c) {
      case 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000 -> true;
      default -> c >= 0x2000 && c <= 0x200A;
    };
  }

  /** The offset of the first character that is not a space, or the length. */
  public int start(String text) {
    return start(text, 0, text.length());
  }

  /** The offset of the first character in a range that is not a space, or the end of the range. */
  public int start(String text, int from, int to) {
    int start = from;
    while (start < to && isSpace(text.charAt(start))) {
      start++;
    }
    return start;
  }

  /** The offset after the last character that is not a space, but no less than {@code start}. */
  public int end(String text, int start) {
    return end(text, start, text.length());
  }

  /**
   * The offset after the last character before {@code to} that is not a space, but no less than
   * {@code start}.
   */
  public int end(String text, int start, int to) {
    int end = to;
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** The number that the whole of {@code text} spells, correctly rounded, or NaN. */
  public double parse(String text) {
    double plain = PlainNumerals.parse(text);
    return plain != PlainNumerals.UNDECIDED ? plain : parseByGrammar(text);
  }

  double parseByGrammar(String text) {
    int start = start(text);
    int end = end(text, start);
    if (start == end) {
      return 0;
    }
    int radix = prefixRadix(text, start, end);
    if (radix != 10) {
      return Digits.end(text, start + 2, radix) == end
          ? Digits.toDouble(text, start + 2, end, radix)
          : Double.NaN;
    }
    return Digits.decimalEnd(text, start) == end ? signedDecimal(text, start, end) : Double.NaN;
  }

  /** The number that the longest decimal at the start of {@code text} spells, or NaN. */
  public double parseLeadingDecimal(String text) {
    int start = start(text);
    int end = Digits.decimalEnd(text, start);
    return end == start ? Double.NaN : signedDecimal(text, start, end);
  }

  /** The integer that the whole of {@code text} spells, or null. Its size is charged first. */
  public @Nullable BigInteger parseInteger(String text, Budget budget) {
    int start = start(text);
    int end = end(text, start);
    if (start == end) {
      return BigInteger.ZERO;
    }
    int radix = prefixRadix(text, start, end);
    int first = radix != 10 ? start + 2 : Digits.afterSign(text, start);
    if (first == end || Digits.end(text, first, radix) != end) {
      return null;
    }
    BigInteger magnitude = Digits.toBigInteger(text, first, end, radix, budget);
    return text.charAt(start) == '-' ? magnitude.negate() : magnitude;
  }

  private boolean hasBinaryAndOctal() {
    return this == BINARY_AND_OCTAL || this == BINARY_AND_OCTAL_WITH_U180E;
  }

  private int prefixRadix(String text, int start, int end) {
    if (end - start < 3 || text.charAt(start) != '0') {
      return 10;
    }
    return switch (text.charAt(start + 1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> hasBinaryAndOctal() ? 8 : 10;
      case 'b', 'B' -> hasBinaryAndOctal() ? 2 : 10;
      default -> 10;
    };
  }

  private static double signedDecimal(String text, int start, int end) {
    int first = Digits.afterSign(text, start);
    double magnitude =
        text.charAt(first) == 'I' ? Double.POSITIVE_INFINITY : Digits.decimal(text, first, end);
    return text.charAt(start) == '-' ? -magnitude : magnitude;
  }
}
