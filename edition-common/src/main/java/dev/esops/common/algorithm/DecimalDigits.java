package dev.esops.common.algorithm;

import dev.esops.internal.ShortestDecimal;

/**
 * The shortest digits of a number, and the ways to lay them out. The names are the standard's.
 *
 * @param s the significant digits
 * @param n how many places after the start of the digits the decimal point belongs
 */
public record DecimalDigits(String s, int n) {
  /** The digits of a finite number above zero. */
  public static DecimalDigits of(double number) {
    ShortestDecimal shortest = ShortestDecimal.of(number);
    String s = Long.toString(shortest.digits());
    return new DecimalDigits(s, shortest.exponent() + s.length());
  }

  /** The number of digits. */
  public int k() {
    return s.length();
  }

  /** A whole number: the digits, and then zeros. */
  public String withTrailingZeros() {
    return s.concat("0".repeat(n - k()));
  }

  /** The digits with the point among them. */
  public String withPoint() {
    return new StringBuilder(s).insert(n, '.').toString();
  }

  /** A number below one: a zero, the point, more zeros and the digits. */
  public String withLeadingZeros() {
    return "0.".concat("0".repeat(-n)).concat(s);
  }

  /** The first digit, any others after a point, and the signed exponent. */
  public String withExponent() {
    StringBuilder out = new StringBuilder(s);
    if (k() > 1) {
      out.insert(1, '.');
    }
    return out.append(n > 0 ? "e+" : "e").append(n - 1).toString();
  }

  /** The digits and the place of the point, in words for a trace. */
  @Override
  public String toString() {
    return s
        + " ("
        + (n > 0 ? n + " places before the point" : -n + " zeros after the point")
        + ")";
  }
}
