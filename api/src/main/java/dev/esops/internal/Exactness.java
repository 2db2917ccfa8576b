package dev.esops.internal;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import java.math.BigDecimal;

/**
 * Whether the standard fixes the result of an operator or conversion on primitives, or lets each
 * implementation choose. What any edition leaves open counts as open.
 */
public final class Exactness {
  private static final int GUARANTEED_DIGITS = 20;

  private Exactness() {}

  public static boolean isFixed(Operations ops, UnaryOp op, JsValue x) {
    return switch (op) {
      case PLUS, MINUS, BITWISE_NOT -> hasFixedNumber(ops, x);
      case NOT, TYPEOF, VOID, DELETE -> true;
    };
  }

  public static boolean isFixed(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    return switch (op) {
      case STRICT_EQUAL, STRICT_NOT_EQUAL, AND, OR, COALESCE, COMMA, INSTANCEOF, IN -> true;
      case ADD -> !(x.isString() || y.isString()) || (hasFixedText(x) && hasFixedText(y));
      case EQUAL, NOT_EQUAL, LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          (x.isString() && y.isString()) || (hasFixedNumber(ops, x) && hasFixedNumber(ops, y));
      case EXPONENTIATE ->
          x.isBigInt()
              || y.isBigInt()
              || (hasFixedNumber(ops, x)
                  && hasFixedNumber(ops, y)
                  && isFixedPower(ops.toNumber(x), ops.toNumber(y)));
      default -> hasFixedNumber(ops, x) && hasFixedNumber(ops, y);
    };
  }

  /** The cases that Number::exponentiate lists. Every other power is approximated, even 2 ** 3. */
  public static boolean isFixedPower(double base, double exponent) {
    return !Double.isFinite(base)
        || !Double.isFinite(exponent)
        || base == 0
        || exponent == 0
        || (base < 0 && exponent != Math.rint(exponent));
  }

  /** False for a number whose last digit could be another, as in 0.30000000000000004. */
  public static boolean hasFixedText(JsValue value) {
    if (!(value instanceof JsNumber number) || !Double.isFinite(number.value())) {
      return true;
    }
    double x = number.value();
    if (x == (int) x) {
      return true;
    }
    BigDecimal digits = new BigDecimal(number.toString()).stripTrailingZeros();
    return Double.parseDouble(digits.add(digits.ulp()).toString()) != x
        && Double.parseDouble(digits.subtract(digits.ulp()).toString()) != x;
  }

  /** False for a string whose value as a number depends on rounding or on a version of Unicode. */
  public static boolean hasFixedNumber(Operations ops, JsValue value) {
    if (!(value instanceof JsString string)) {
      return true;
    }
    ops.budget().spendOnReading(string);
    return !hasLongNumeral(string.value()) && hasFixedSpaces(string.value());
  }

  /** Whether some run of digits has more significant ones than an implementation must read. */
  public static boolean hasLongNumeral(String text) {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '1' && c <= '9') {
        if (++digits > GUARANTEED_DIGITS) {
          return true;
        }
      } else if (c == '0') {
        digits += digits > 0 ? 1 : 0;
      } else if (c != '.' && c != '_') {
        digits = 0;
      }
    }
    return false;
  }

  /** Two characters were spaces in some versions of Unicode, and an unassigned one may be yet. */
  private static boolean hasFixedSpaces(String text) {
    return text.chars().allMatch(c -> c != 0x180E && c != 0x200B && Character.isDefined(c));
  }
}
