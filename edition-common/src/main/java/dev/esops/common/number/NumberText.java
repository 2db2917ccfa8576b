package dev.esops.common.number;

import dev.esops.internal.ShortestDecimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The digits behind {@code toFixed}, {@code toExponential}, {@code toPrecision} and {@code
 * toString} with a radix. Each takes a finite number; the edition's method checks the arguments.
 */
public final class NumberText {
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private NumberText() {}

  /** {@code value}, below 10<sup>21</sup> in size, with this many digits after the point. */
  public static String fixed(double value, int fractionDigits) {
    return sign(value)
        + exact(value).setScale(fractionDigits, RoundingMode.HALF_UP).toPlainString();
  }

  /** What {@link #fixed} gives, if one multiplication settles it; else null. */
  public static @Nullable String quickFixed(double value, int fractionDigits) {
    if (fractionDigits >= POWERS_OF_TEN.length) {
      return null;
    }
    double scaled = Math.abs(value) * POWERS_OF_TEN[fractionDigits];
    double whole = Math.floor(scaled);
    if (!(scaled < 0x1p51)) {
      return null;
    }
    // Rounding the product cannot carry it past a half, which is itself a double; only onto one.
    boolean up =
        scaled - whole == 0.5
            ? Math.fma(Math.abs(value), POWERS_OF_TEN[fractionDigits], -scaled) >= 0
            : scaled - whole > 0.5;
    long digits = (long) whole + (up ? 1 : 0);
    char[] text = new char[POWERS_OF_TEN.length + 4];
    int start = text.length;
    for (int place = 0; place <= fractionDigits || digits > 0; place++, digits /= 10) {
      if (place == fractionDigits && place > 0) {
        text[--start] = '.';
      }
      text[--start] = (char) ('0' + digits % 10);
    }
    if (value < 0) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start);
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
