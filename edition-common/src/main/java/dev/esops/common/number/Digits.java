package dev.esops.common.number;

import dev.esops.internal.PowerOfTen;
import dev.esops.spi.Budget;
import java.math.BigInteger;

/** Turns runs of digits, already checked against a grammar, into correctly rounded values. */
public final class Digits {
  /** Even in base 2, an integer with more digits than this is beyond the largest double. */
  private static final int MAX_FINITE_DIGITS = 1025;

  /** Even in base 36, this many digits fit a long. */
  private static final int LONG_DIGITS = 12;

  /** Below this, one more decimal digit makes no more than 18. */
  private static final long ROOM_FOR_A_DIGIT = 100_000_000_000_000_000L;

  /** As in {@code e-300}. */
  private static final int LONGEST_EXPONENT = 5;

  private Digits() {}

  /** The value of an ASCII digit or letter in this base, or -1. */
  public static int value(int c, int radix) {
    int lower = c | 0x20;
    int value =
        (c >= '0' && c <= '9')
            ? c - '0'
            : (lower >= 'a' && lower <= 'z') ? lower - 'a' + 10 : radix;
    return value < radix ? value : -1;
  }

  /** The end of the run of digits that begins at {@code start}. */
  public static int end(String text, int start, int radix) {
    int end = start;
    while (end < text.length() && value(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  /** An unsigned decimal, with or without a fraction and an exponent. */
  public static double decimal(String text, int start, int end) {
    long digits = 0;
    int exponent = 0;
    boolean fraction = false;
    int at = start;
    for (; at < end && text.charAt(at) <= '9' && digits < ROOM_FOR_A_DIGIT; at++) {
      if (text.charAt(at) == '.') {
        fraction = true;
      } else {
        digits = digits * 10 + (text.charAt(at) - '0');
        exponent -= fraction ? 1 : 0;
      }
    }
    if (at < end && text.charAt(at) > '9' && end - at <= LONGEST_EXPONENT) {
      exponent += Integer.parseInt(text, at + 1, end, 10);
      at = end;
    }
    double quick = at < end ? Double.NaN : digits == 0 ? 0 : PowerOfTen.scale(digits, exponent);
    return Double.isNaN(quick) ? Double.parseDouble(text.substring(start, end)) : quick;
  }

  /** An unsigned integer in any base from 2 to 36. */
  public static double toDouble(String text, int start, int end, int radix) {
    int first = firstSignificant(text, start, end);
    if (end - first <= LONG_DIGITS) {
      long whole = 0;
      for (int at = first; at < end; at++) {
        whole = whole * radix + value(text.charAt(at), radix);
      }
      return (double) whole;
    }
    return end - first > MAX_FINITE_DIGITS
        ? Double.POSITIVE_INFINITY
        : new BigInteger(text.substring(first, end), radix).doubleValue();
  }

  /** An unsigned integer in any base from 2 to 36. Its size is charged to the budget first. */
  public static BigInteger toBigInteger(String text, int start, int end, int radix, Budget budget) {
    int first = firstSignificant(text, start, end);
    long bits = (long) Math.ceil((end - first) * Math.log(radix) / Math.log(2));
    budget.allocateBigInt(bits);
    long words = bits / Long.SIZE;
    budget.spend(words * words / 256);
    return byHalves(text, first, end, radix);
  }

  /** Java takes quadratic time to read a numeral, but less to multiply. */
  private static BigInteger byHalves(String text, int start, int end, int radix) {
    if (end - start <= MAX_FINITE_DIGITS) {
      return new BigInteger(text.substring(start, end), radix);
    }
    int middle = (start + end) >>> 1;
    return byHalves(text, start, middle, radix)
        .multiply(BigInteger.valueOf(radix).pow(end - middle))
        .add(byHalves(text, middle, end, radix));
  }

  private static int firstSignificant(String text, int start, int end) {
    int first = start;
    while (first < end - 1 && text.charAt(first) == '0') {
      first++;
    }
    return first;
  }

  /** The value of exactly {@code count} hexadecimal digits, or -1. */
  public static int hexAt(String text, int start, int count) {
    int unit = 0;
    for (int at = start; at < start + count; at++) {
      int digit = at < text.length() ? value(text.charAt(at), 16) : -1;
      if (digit < 0) {
        return -1;
      }
      unit = unit * 16 + digit;
    }
    return unit;
  }

  /** The end of the longest signed decimal literal at {@code start}; {@code start} if none. */
  public static int decimalEnd(String text, int start) {
    int first = afterSign(text, start);
    int end = end(text, first, 10);
    if (end < text.length() && text.charAt(end) == '.') {
      int fractionEnd = end(text, end + 1, 10);
      end = fractionEnd - first > 1 ? fractionEnd : first;
    }
    if (end == first) {
      return text.startsWith("Infinity", first) ? first + "Infinity".length() : start;
    }
    if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int exponent = afterSign(text, end + 1);
      int exponentEnd = end(text, exponent, 10);
      return exponentEnd > exponent ? exponentEnd : end;
    }
    return end;
  }

  /** The offset after the sign at {@code at}, if there is one. */
  public static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }
}
