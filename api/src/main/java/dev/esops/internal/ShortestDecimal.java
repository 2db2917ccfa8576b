package dev.esops.internal;

/**
 * The decimal with the fewest digits that reads back as a given double, and of those the closest.
 * The value is {@code digits} × 10<sup>{@code exponent}</sup>, and {@code digits} ends in no zero.
 *
 * <p>The method is Giulietti's Schubfach, without the two-digit minimum that Java's own format
 * imposes. It is here, below the editions, because a number prints itself without one.
 *
 * @param digits the significant digits
 * @param exponent the power of ten of the last digit
 */
public record ShortestDecimal(long digits, int exponent) {
  private static final long HIDDEN_BIT = 1L << 52;

  /** Counts and indices are mostly this small. */
  private static final String[] SMALL = new String[100];

  static {
    for (int i = 0; i < SMALL.length; i++) {
      SMALL[i] = Integer.toString(i);
    }
  }

  /** The shortest decimal for a finite {@code value} above zero. */
  public static ShortestDecimal of(double value) {
    if (!(value > 0) || value == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException("Only a finite number above zero has digits: " + value);
    }
    return withoutTrailingZeros(paddedDigits(value), lastPlace(value));
  }

  /** The power of ten of the last of the {@link #paddedDigits}. */
  static int lastPlace(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (binaryExponent(bits) * 1262611 - (lowerIsCloser(bits) ? 524031 : 0)) >> 22;
  }

  /** The shortest digits, perhaps with zeros after them; at most 17 in all. */
  static long paddedDigits(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long c = bits < HIDDEN_BIT ? bits : (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
    int k = lastPlace(value);
    int shift = binaryExponent(bits) + PowerOfTen.log2(-k) + 1;
    PowerOfTen power = PowerOfTen.of(-k);

    // Four times the value and its rounding interval, in units of 10^k.
    long open = c & 1;
    long lower = scale(power, (4 * c - (lowerIsCloser(bits) ? 1 : 2)) << shift) + open;
    long middle = scale(power, (4 * c) << shift);
    long upper = scale(power, (4 * c + 2) << shift) - open;
    return choose(lower, middle, upper);
  }

  private static int binaryExponent(long bits) {
    return Math.max((int) (bits >>> 52), 1) - 1075;
  }

  /** At a power of two, the double below is half as far away as the one above. */
  private static boolean lowerIsCloser(long bits) {
    return (bits & (HIDDEN_BIT - 1)) == 0 && bits > HIDDEN_BIT;
  }

  /**
   * At most one multiple of ten lies in the interval, and one of the value's neighbours does. The
   * sign bits of differences decide, since random digits defeat branch prediction.
   */
  private static long choose(long lower, long middle, long upper) {
    long s = middle >> 2;
    long floorMisses = (4 * s - lower) >>> 63;
    long ceilingReaches = (4 * s + 3 - upper) >>> 63;
    long nearerCeiling = (4 * s + 2 - (s & 1) - middle) >>> 63;
    long neighbour = s + (floorMisses | (ceilingReaches & nearerCeiling));
    if (s < 10) {
      return neighbour;
    }
    long ten = s / 10 * 10;
    long tenBelowFits = (lower - 1 - 4 * ten) >> 63;
    long tenAboveFits = (4 * ten + 39 - upper) >> 63;
    long oneFits = tenBelowFits ^ tenAboveFits;
    return ((ten + (tenAboveFits & 10)) & oneFits) | (neighbour & ~oneFits);
  }

  /** The text that every edition's ToString gives for {@code value}. */
  public static String toString(double value) {
    int whole = (int) value;
    if (whole != value) {
      return DecimalLayout.of(value);
    }
    return (whole >= 0 && whole < SMALL.length) ? SMALL[whole] : Integer.toString(whole);
  }

  /** There are at most 16, and a short decimal has nearly that many. */
  private static ShortestDecimal withoutTrailingZeros(long digits, int exponent) {
    if (digits % 10 != 0) {
      return new ShortestDecimal(digits, exponent);
    }
    while (digits % 100_000_000 == 0) {
      digits /= 100_000_000;
      exponent += 8;
    }
    if (digits % 10_000 == 0) {
      digits /= 10_000;
      exponent += 4;
    }
    if (digits % 100 == 0) {
      digits /= 100;
      exponent += 2;
    }
    if (digits % 10 == 0) {
      digits /= 10;
      exponent += 1;
    }
    return new ShortestDecimal(digits, exponent);
  }

  /** The top 64 bits of the product, made odd if the bits dropped were not zero. */
  private static long scale(PowerOfTen power, long factor) {
    long low = power.middleOfProduct(factor);
    long high = power.topOfProduct(factor);
    return high | ((low & ~1L) != 0 ? 1 : 0);
  }
}
