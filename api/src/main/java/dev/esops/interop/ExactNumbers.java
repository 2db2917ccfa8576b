package dev.esops.interop;

import dev.esops.internal.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Says when a Java number and a double stand for each other with nothing lost. */
final class ExactNumbers {
  /** 2^53 - 1. Beyond it, several integers share one double. */
  private static final double LARGEST_SAFE = 9_007_199_254_740_991.0;

  private ExactNumbers() {}

  static boolean isSafeInteger(double value) {
    return Math.abs(value) <= LARGEST_SAFE && value == Math.rint(value);
  }

  /** A finite double with the digits that a script prints for it. */
  static BigDecimal decimal(double value) {
    return new BigDecimal(ShortestDecimal.toString(value));
  }

  static boolean survivesAsDouble(Number number) {
    if (number instanceof Integer || number instanceof Double || number instanceof Float) {
      return true;
    }
    double nearest = number.doubleValue();
    if (number instanceof Long || number instanceof BigInteger) {
      return isSafeInteger(nearest);
    }
    if (number instanceof BigDecimal digits) {
      return printsAs(nearest, digits);
    }
    // Any other class shows all its digits only as text.
    try {
      return printsAs(nearest, new BigDecimal(number.toString()));
    } catch (NumberFormatException notDecimal) {
      return isSafeInteger(nearest);
    }
  }

  private static boolean printsAs(double value, BigDecimal digits) {
    return Double.isFinite(value) && decimal(value).compareTo(digits) == 0;
  }
}
