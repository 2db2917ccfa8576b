package dev.esops.internal;

/** Places a number's shortest digits, point and exponent, writing from the last character back. */
final class DecimalLayout {
  /** Room for a sign, "0.", five zeros and 17 digits, which is the longest form. */
  private static final int SIZE = 25;

  private static final long[] POWERS_OF_TEN = powersOfTen();

  private DecimalLayout() {}

  /** {@code value} is not zero. */
  static String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Prices and measures: no two decimals of at most 15 digits are the same double, so if this
    // one reads back, it is the shortest.
    double magnitude = Math.abs(value);
    long scaled = (long) (magnitude * 1e4 + 0.5);
    if (magnitude < 1e11 && scaled / 1e4 == magnitude) {
      int zeros = 0;
      for (; scaled % 10 == 0; scaled /= 10) {
        zeros++;
      }
      return of(value < 0, scaled, zeros - 4);
    }
    ShortestDecimal decimal = ShortestDecimal.of(magnitude);
    return of(value < 0, decimal.digits(), decimal.exponent());
  }

  @SuppressWarnings("deprecation") // The constructor for bytes that are known to be ASCII.
  private static String of(boolean negative, long digits, int lastPlace) {
    int count = digitCount(digits);
    int point = count + lastPlace;
    byte[] text = new byte[SIZE];
    int start = SIZE;
    if (point > 21 || point <= -6) {
      int exponent = Math.abs(point - 1);
      start = write(text, start, exponent, digitCount(exponent));
      text[--start] = (byte) (point > 0 ? '+' : '-');
      text[--start] = 'e';
      start = insertPoint(text, write(text, start, digits, count), count > 1 ? 1 : 0);
    } else if (point <= 0) {
      start = insertPoint(text, write(text, start, digits, count - point + 1), 1);
    } else if (point < count) {
      start = insertPoint(text, write(text, start, digits, count), point);
    } else {
      start = write(text, write(text, start, 0, point - count), digits, count);
    }
    if (negative) {
      text[--start] = '-';
    }
    return new String(text, 0, start, SIZE - start);
  }

  /** Writes {@code count} digits, with leading zeros, before {@code end}; returns their start. */
  private static int write(byte[] text, int end, long digits, int count) {
    int start = end - count;
    int at = end;
    // Four at a time, so that only the first division of each round waits for the round before.
    for (; at - start >= 4; at -= 4) {
      long rest = digits / 10_000;
      int four = (int) (digits - rest * 10_000);
      int high = (four * 5243) >> 19;
      writePair(text, at - 4, high);
      writePair(text, at - 2, four - 100 * high);
      digits = rest;
    }
    for (int few = (int) digits; at > start; few /= 10) {
      text[--at] = (byte) ('0' + few % 10);
    }
    return start;
  }

  private static void writePair(byte[] text, int at, int pair) {
    int tens = (pair * 103) >> 10;
    text[at] = (byte) ('0' + tens);
    text[at + 1] = (byte) ('0' + pair - 10 * tens);
  }

  /** Moves the first {@code whole} digits left to make room for a point, unless that is none. */
  private static int insertPoint(byte[] text, int start, int whole) {
    if (whole == 0) {
      return start;
    }
    for (int i = start; i < start + whole; i++) {
      text[i - 1] = text[i];
    }
    text[start + whole - 1] = '.';
    return start - 1;
  }

  private static int digitCount(long positive) {
    int atLeast = ((Long.SIZE - Long.numberOfLeadingZeros(positive)) * 1233) >> 12;
    return positive >= POWERS_OF_TEN[atLeast] ? atLeast + 1 : atLeast;
  }

  private static long[] powersOfTen() {
    long[] powers = new long[19];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = 10 * powers[i - 1];
    }
    return powers;
  }
}
