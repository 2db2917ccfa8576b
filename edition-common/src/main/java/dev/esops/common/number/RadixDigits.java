package dev.esops.common.number;

import java.math.BigInteger;

/**
 * The shortest digits of a double in any base, by exact arithmetic on its rounding interval.
 *
 * @param point how many of the digits stand before the point; it may be negative or exceed them
 */
record RadixDigits(String digits, int point) {
  static RadixDigits of(double value, int radix) {
    // The value is rest / unit, and its neighbours' midpoints lie below / unit and above / unit
    // away.
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long significand = (long) Math.scalb(value, -exponent);
    boolean closed = significand % 2 == 0;
    BigInteger quarterGap = BigInteger.ONE.shiftLeft(Math.max(exponent, 0));
    BigInteger unit = BigInteger.ONE.shiftLeft(Math.max(-exponent, 0) + 2);
    BigInteger rest = quarterGap.multiply(BigInteger.valueOf(4 * significand));
    BigInteger above = quarterGap.shiftLeft(1);
    BigInteger below = value - Math.nextDown(value) < Math.ulp(value) ? quarterGap : above;

    BigInteger base = BigInteger.valueOf(radix);
    int point = 0;
    for (; rest.compareTo(unit) >= 0; point++) {
      unit = unit.multiply(base);
    }

    // Leading zeros vanish, since the digits gather in an integer.
    BigInteger digits = BigInteger.ZERO;
    for (int lastPlace = point - 1; ; lastPlace--) {
      BigInteger[] next = rest.multiply(base).divideAndRemainder(unit);
      digits = digits.multiply(base).add(next[0]);
      rest = next[1];
      below = below.multiply(base);
      above = above.multiply(base);
      boolean floorFits = within(rest, below, closed);
      boolean ceilingFits = within(unit.subtract(rest), above, closed);
      if (floorFits || ceilingFits) {
        int side = rest.shiftLeft(1).compareTo(unit);
        boolean up = !floorFits || (ceilingFits && (side > 0 || (side == 0 && digits.testBit(0))));
        String text = (up ? digits.add(BigInteger.ONE) : digits).toString(radix);
        return new RadixDigits(text.replaceFirst("0+$", ""), text.length() + lastPlace);
      }
    }
  }

  private static boolean within(BigInteger distance, BigInteger reach, boolean closed) {
    return distance.compareTo(reach) < (closed ? 1 : 0);
  }
}
