package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsValue;

/** The tests and arithmetic on numbers that the texts state in prose. */
public final class NumberValues {
  /** The largest integer up to which every integer is a number: 2<sup>53</sup> - 1. */
  public static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private NumberValues() {}

  /** The double in a value known to be a number. */
  public static double numberOf(JsValue value) {
    return ((JsNumber) value).value();
  }

  /** Whether {@code x} is zero with a plus sign. */
  public static boolean isPlusZero(double x) {
    return Double.doubleToRawLongBits(x) == 0;
  }

  /** Whether {@code x} is zero with a minus sign. */
  public static boolean isMinusZero(double x) {
    return Double.doubleToRawLongBits(x) == Long.MIN_VALUE;
  }

  /** Whether the two are one Number value, which the two zeros are not. */
  public static boolean isSameNumber(double x, double y) {
    return Double.compare(x, y) == 0;
  }

  /** {@code x} without its fraction, and with its sign. */
  public static double truncate(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** An arithmetic operator, by the rules of IEEE 754. */
  public static double arithmetic(BinaryOp op, double x, double y) {
    return switch (op) {
      // Java's pow has JavaScript's special cases, and the strict one is the same on every machine.
      case EXPONENTIATE -> StrictMath.pow(x, y);
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case REMAINDER -> x % y;
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      default -> throw new IllegalArgumentException(op.description() + " is not arithmetic");
    };
  }

  /** A shift or bitwise operator, on the low 32 bits of its operands. */
  public static double bitwise(BinaryOp op, long x, int y) {
    return switch (op) {
      case LEFT_SHIFT -> (int) x << y;
      case SIGNED_RIGHT_SHIFT -> (int) x >> y;
      case UNSIGNED_RIGHT_SHIFT -> (double) Integer.toUnsignedLong((int) x >>> y);
      case BITWISE_AND -> (int) x & y;
      case BITWISE_XOR -> (int) x ^ y;
      case BITWISE_OR -> (int) x | y;
      default -> throw new IllegalArgumentException(op.description() + " is not bitwise");
    };
  }
}
