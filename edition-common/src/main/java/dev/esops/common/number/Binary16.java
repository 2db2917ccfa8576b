package dev.esops.common.number;

/** IEEE 754's 16-bit format, which Java 17 lacks. */
public final class Binary16 {
  private static final int SIGN = 0x8000;
  private static final int INFINITY = 0x7C00;
  private static final int NAN = 0x7E00;
  private static final int FRACTION_BITS = 10;
  private static final int MIN_EXPONENT = -14;

  private Binary16() {}

  /** The nearest value, ties to even. */
  public static int encode(double x) {
    if (Double.isNaN(x)) {
      return NAN;
    }
    int exponent = Math.max(Math.getExponent(x), MIN_EXPONENT);
    // The significand's leading one, and any carry from rounding, add to the exponent's field.
    double significand = Math.rint(Math.scalb(Math.abs(x), FRACTION_BITS - exponent));
    int magnitude =
        (int) Math.min(((exponent - MIN_EXPONENT) << FRACTION_BITS) + significand, INFINITY);
    return Double.doubleToRawLongBits(x) < 0 ? SIGN | magnitude : magnitude;
  }

  public static double decode(int bits) {
    int magnitude = bits & (SIGN - 1);
    int scale = Math.max((magnitude >> FRACTION_BITS) - 1, 0);
    double x =
        magnitude >= INFINITY
            ? (magnitude == INFINITY ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb(
                (double) (magnitude - (scale << FRACTION_BITS)),
                scale + MIN_EXPONENT - FRACTION_BITS);
    return (bits & SIGN) == 0 ? x : -x;
  }
}
