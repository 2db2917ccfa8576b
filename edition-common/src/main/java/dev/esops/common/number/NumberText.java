package dev.esops.common.number;

import dev.esops.internal.ShortestDecimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The digits behind {@code toFixed}, {@code toExponential}, {@code toPrecision} and {@code
 * toString} with a radix. Each takes a finite number; the edition's method checks the arguments.
 */
public final class NumberText {
  private NumberText() {}

  /** {@code value}, below 10<sup>21</sup> in size, with this many digits after the point. */
  public static String fixed(double value, int fractionDigits) {
    return sign(value)
        + exact(value).setScale(fractionDigits, RoundingMode.HALF_UP).toPlainString();
  }

  /** {@code value} with an exponent, and this many digits after the point. */
  public static String exponential(double value, int fractionDigits) {
    Rounded rounded = Rounded.of(value, fractionDigits + 1);
    return sign(value) + withExponent(rounded.digits, rounded.exponent);
  }

  /** {@code value} with an exponent, and as few digits as identify it. */
  public static String exponential(double value) {
    if (value == 0) {
      return exponential(value, 0);
    }
    ShortestDecimal shortest = ShortestDecimal.of(Math.abs(value));
    String digits = Long.toString(shortest.digits());
    return sign(value) + withExponent(digits, shortest.exponent() + digits.length() - 1);
  }

  /** {@code value} to this many significant digits. */
  public static String precision(double value, int significantDigits) {
    Rounded rounded = Rounded.of(value, significantDigits);
    boolean scientific = rounded.exponent < -6 || rounded.exponent >= significantDigits;
    return sign(value)
        + (scientific
            ? withExponent(rounded.digits, rounded.exponent)
            : positional(rounded.digits, rounded.exponent + 1));
  }

  /** {@code value} in a base from 2 to 36: the fewest digits that identify it, and the closest. */
  public static String radix(double value, int radix) {
    double magnitude = Math.abs(value);
    if (magnitude < 0x1p53 && magnitude == Math.rint(magnitude)) {
      return Long.toString((long) value, radix);
    }
    RadixDigits shortest = RadixDigits.of(magnitude, radix);
    return sign(value) + positional(shortest.digits(), shortest.point());
  }

  /** Lays out digits with the point after {@code point} of them, padding with zeros. */
  private static String positional(String digits, int point) {
    if (point <= 0) {
      return "0." + "0".repeat(-point) + digits;
    }
    return point >= digits.length()
        ? digits + "0".repeat(point - digits.length())
        : digits.substring(0, point) + "." + digits.substring(point);
  }

  private static String withExponent(String digits, int exponent) {
    return positional(digits, 1) + (exponent < 0 ? "e" : "e+") + exponent;
  }

  private static String sign(double value) {
    return value < 0 ? "-" : "";
  }

  private static BigDecimal exact(double value) {
    return new BigDecimal(Math.abs(value));
  }

  /** Exactly so many digits, ties away from zero, and the power of ten of the first. */
  private record Rounded(String digits, int exponent) {
    static Rounded of(double value, int count) {
      BigDecimal rounded = exact(value).round(new MathContext(count, RoundingMode.HALF_UP));
      String digits = rounded.unscaledValue().toString();
      return new Rounded(
          digits + "0".repeat(count - digits.length()), digits.length() - 1 - rounded.scale());
    }
  }
}
