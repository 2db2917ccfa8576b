package dev.esops.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Places a number's shortest digits, point and exponent. The digits go into a field of zeros, eight
 * at a time, and the text is then cut out of it, so that no loop depends on how many there are.
 */
final class DecimalLayout {
  /** Where the field ends: after room for a sign, "0.", five zeros and 17 digits. */
  private static final int END = 25;

  private static final int SIZE = END + "e-324".length();
  private static final long EIGHT_ZEROS = 0x3030_3030_3030_3030L;
  private static final long[] POWERS_OF_TEN = powersOfTen();
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private DecimalLayout() {}

  /** {@code value} is not zero. */
  static String of(double value) {
    double magnitude = Math.abs(value);
    long whole = (long) magnitude;
    if (!(magnitude < 0x1p53)) {
      return large(value);
    }
    if ((double) whole == magnitude) {
      return Long.toString((long) value);
    }
    // Prices and measures: no two decimals of at most 15 digits are the same double, so if this
    // one reads back, it is the shortest.
    long scaled = (long) (magnitude * 1e4 + 0.5);
    if (magnitude < 1e11 && scaled / 1e4 == magnitude) {
      return withPoint(value < 0, whole, scaled, 4);
    }
    long digits = ShortestDecimal.paddedDigits(magnitude);
    int lastPlace = ShortestDecimal.lastPlace(magnitude);
    return magnitude < 1e-6
        ? withExponent(value < 0, digits, lastPlace)
        : withPoint(value < 0, whole, digits, -lastPlace);
  }

  private static String large(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    ShortestDecimal decimal = ShortestDecimal.of(Math.abs(value));
    return Math.abs(value) < 1e21
        ? Long.toString(value < 0 ? -decimal.digits() : decimal.digits())
            .concat("0".repeat(decimal.exponent()))
        : withExponent(value < 0, decimal.digits(), decimal.exponent());
  }

  /** {@code digits} spell {@code whole} and then {@code places} more, not all of them zeros. */
  private static String withPoint(boolean negative, long whole, long digits, int places) {
    // Moving the whole part one place up leaves a zero for the point to replace.
    long gap = 9 * whole * POWERS_OF_TEN[Math.min(places, POWERS_OF_TEN.length - 1)];
    byte[] text = new byte[SIZE];
    int end = writeField(text, digits + gap);
    int point = END - places - 1;
    text[point] = '.';
    return cut(text, negative, point - digitCount(whole | 1), end);
  }

  private static String withExponent(boolean negative, long digits, int lastPlace) {
    byte[] text = new byte[SIZE];
    int end = writeField(text, digits);
    int count = digitCount(digits);
    int first = END - count;
    text[first - 1] = text[first];
    text[first] = '.';
    int exponent = lastPlace + count - 1;
    return cut(
        text, negative, first - 1, writeExponent(text, end > first + 1 ? end : first, exponent));
  }

  /** Writes up to 18 digits, with leading zeros; returns where they end without trailing zeros. */
  private static int writeField(byte[] text, long digits) {
    long upper = digits / 100_000_000;
    long top = digits / 10_000_000_000_000_000L;
    long middle = spread(upper - top * 100_000_000);
    long low = spread(digits - upper * 100_000_000);
    long tens = (top * 103) >> 10;
    EIGHT_BYTES.set(text, END - 24, EIGHT_ZEROS | tens << 48 | (top - 10 * tens) << 56);
    EIGHT_BYTES.set(text, END - 16, EIGHT_ZEROS | middle);
    EIGHT_BYTES.set(text, END - 8, EIGHT_ZEROS | low);
    int zeroBits =
        low != 0 ? Long.numberOfLeadingZeros(low) : Long.SIZE + Long.numberOfLeadingZeros(middle);
    return END - zeroBits / Byte.SIZE;
  }

  /** Eight digits, one to a byte with the first lowest: halved into fours, pairs and then ones. */
  private static long spread(long eight) {
    long high = (eight * 109_951_163) >>> 40;
    long fours = high | (eight - high * 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
    long pairs = hundreds | (fours - hundreds * 100) << 16;
    long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return tens | (pairs - tens * 10) << 8;
  }

  private static int writeExponent(byte[] text, int at, int exponent) {
    int size = Math.abs(exponent);
    int end = at + 2 + digitCount(size);
    // What a short exponent lacks lands on the two marks, which are written after it.
    text[end - 1] = (byte) ('0' + size % 10);
    text[end - 2] = (byte) ('0' + size / 10 % 10);
    text[end - 3] = (byte) ('0' + size / 100);
    text[at] = 'e';
    text[at + 1] = (byte) (exponent < 0 ? '-' : '+');
    return end;
  }

  @SuppressWarnings("deprecation") // The constructor for bytes that are known to be ASCII.
  private static String cut(byte[] text, boolean negative, int start, int end) {
    text[start - 1] = '-';
    int from = negative ? start - 1 : start;
    return new String(text, 0, from, end - from);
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
