package dev.esops.common;

import dev.esops.internal.PowerOfTen;

/** A one-pass shortcut for the strings that programs mostly convert, the same in every grammar. */
final class PlainNumerals {
  /** Stands for no answer: a numeral this short cannot be so large. */
  static final double UNDECIDED = Double.MAX_VALUE;

  /** Up to here, both the digits and the power of ten are exact doubles, so one division rounds. */
  private static final int EXACT_DIGITS = 15;

  private static final int LONG_DIGITS = 18;
  private static final int LONGEST = 24;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private PlainNumerals() {}

  /** The value of digits with perhaps a minus and a point; NaN for a word; else undecided. */
  static double parse(String text) {
    int length = text.length();
    if (length == 0) {
      return 0;
    }
    char first = text.charAt(0);
    if (first > '9') {
      return (first < 0xA0 && first != 'I') ? Double.NaN : UNDECIDED;
    }
    int start = first == '-' ? 1 : 0;
    if (length > LONGEST) {
      return UNDECIDED;
    }
    long digits = 0;
    int point = -1;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        return continuesNoNumeral(c) ? Double.NaN : UNDECIDED;
      }
    }
    int count = length - start - (point < 0 ? 0 : 1);
    if (count == 0) {
      return Double.NaN;
    }
    int places = point < 0 ? 0 : length - 1 - point;
    double magnitude =
        count <= EXACT_DIGITS
            ? (places == 0 ? (double) digits : digits / POWERS_OF_TEN[places])
            : count <= LONG_DIGITS && digits > 0 ? PowerOfTen.scale(digits, -places) : Double.NaN;
    return Double.isNaN(magnitude) ? UNDECIDED : start == 1 ? -magnitude : magnitude;
  }

  /** As in a date or a length in pixels: not a space, exponent, base, plus sign or Infinity. */
  private static boolean continuesNoNumeral(char c) {
    int lower = c | 0x20;
    return c > '+'
        && c < 0xA0
        && lower != 'e'
        && lower != 'x'
        && lower != 'o'
        && lower != 'b'
        && c != 'I';
  }
}
