package dev.esops;

import dev.esops.internal.ShortestDecimal;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Direct answers for the five original primitive types, on which all editions agree. The
 * conformance kit holds each of them equal to the stepwise algorithm of every edition that
 * {@linkplain dev.esops.spi.EditionProvider#allowsShortcuts allows} them.
 */
final class Shortcuts {
  /** A longer numeral may take exact arithmetic to round. */
  private static final int QUICK_DIGITS = 20;

  private static final int WORK_OF_ROUNDING = 50;
  private static final int REMAINDER_BITS_PER_WORK = 16;

  private Shortcuts() {}

  static boolean covers(JsValue value) {
    return value instanceof JsNumber
        || value instanceof JsString
        || value instanceof JsBoolean
        || value.isNullish();
  }

  /**
   * The value itself if it is covered, or the primitive that an object is known to give, or null.
   */
  static @Nullable JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    if (!(value instanceof JsObject object)) {
      return covers(value) ? value : null;
    }
    JsObject prototype = object.getPrototypeOf(ops);
    return prototype == null ? null : prototype.knownPrimitiveOf(ops, object, hint);
  }

  /** Null where there is no shortcut. */
  static @Nullable JsValue looselyEqualWithObject(Operations ops, JsValue x, JsValue y) {
    JsValue other = x.isObject() ? y : x;
    JsValue primitive =
        (covers(other) && !other.isNullish())
            ? toPrimitive(ops, x.isObject() ? x : y, Hint.DEFAULT)
            : null;
    return primitive == null ? null : JsValue.of(looselyEqual(ops, primitive, other));
  }

  static boolean toBoolean(JsValue value) {
    if (value instanceof JsBoolean truth) {
      return truth.value();
    }
    if (value instanceof JsNumber number) {
      return Math.abs(number.value()) > 0;
    }
    return value instanceof JsString string && string.length() > 0;
  }

  static double toNumber(Operations ops, JsValue value) {
    if (value instanceof JsNumber number) {
      return number.value();
    }
    if (value instanceof JsString string) {
      String text = string.value();
      if (text.length() > QUICK_DIGITS) {
        ops.spend(WORK_OF_ROUNDING + text.length() / Budget.DIGITS_PER_WORK);
      }
      return ops.provider.parseNumber(text);
    }
    return value == JsValue.TRUE ? 1 : value.isUndefined() ? Double.NaN : 0;
  }

  static int toInt32(double value) {
    if (Math.abs(value) < 0x1p63) {
      return (int) (long) value;
    }
    // The low 32 bits of the integer; all zero once the exponent is large enough, or not finite.
    long bits = Double.doubleToRawLongBits(value);
    int shift = Math.getExponent(value) - 52;
    int magnitude = shift < 32 ? (int) bits << shift : 0;
    return bits < 0 ? -magnitude : magnitude;
  }

  static String toString(JsValue value) {
    if (value instanceof JsString string) {
      return string.value();
    }
    if (value instanceof JsNumber number) {
      return ShortestDecimal.toString(number.value());
    }
    if (value instanceof JsBoolean truth) {
      return String.valueOf(truth.value());
    }
    return value.isNull() ? "null" : "undefined";
  }

  static boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    if (x instanceof JsNumber a) {
      return y instanceof JsNumber b && a.value() == b.value();
    }
    return x == y || (x instanceof JsString a && y instanceof JsString b && sameText(ops, a, b));
  }

  private static boolean sameText(Operations ops, JsString x, JsString y) {
    if (x.length() != y.length()) {
      return false;
    }
    ops.payForReading(x);
    return x.value().equals(y.value());
  }

  static boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    if (x.type == y.type) {
      return strictlyEqual(ops, x, y);
    }
    if (x.isNullish() || y.isNullish()) {
      return x.isNullish() && y.isNullish();
    }
    return toNumber(ops, x) == toNumber(ops, y);
  }

  static LessThan lessThan(Operations ops, JsValue x, JsValue y) {
    if (x instanceof JsString a && y instanceof JsString b) {
      return LessThan.of(order(ops, a, b) < 0);
    }
    double a = toNumber(ops, x);
    double b = toNumber(ops, y);
    return a < b ? LessThan.TRUE : a >= b ? LessThan.FALSE : LessThan.UNDEFINED;
  }

  /** Null where there is no shortcut. */
  static @Nullable JsValue apply(Operations ops, UnaryOp op, JsValue x) {
    return switch (op) {
      case PLUS -> JsValue.of(toNumber(ops, x));
      case MINUS -> JsValue.of(-toNumber(ops, x));
      case BITWISE_NOT -> JsValue.of(~int32(ops, x));
      case NOT -> JsValue.of(!toBoolean(x));
      default -> null;
    };
  }

  /** Null where there is no shortcut. Each family is a method small enough to be inlined. */
  static @Nullable JsValue apply(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    if (op == BinaryOp.ADD) {
      return add(ops, x, y);
    }
    if (op == BinaryOp.EQUAL || op == BinaryOp.NOT_EQUAL) {
      return JsValue.of(looselyEqual(ops, x, y) == (op == BinaryOp.EQUAL));
    }
    if (op == BinaryOp.STRICT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL) {
      return ops.directStrictEquality
          ? JsValue.of(strictlyEqual(ops, x, y) == (op == BinaryOp.STRICT_EQUAL))
          : null;
    }
    return (x instanceof JsString a && y instanceof JsString b && isRelational(op))
        ? onNumbers(ops, op, order(ops, a, b), 0)
        : onNumbers(ops, op, toNumber(ops, x), toNumber(ops, y));
  }

  private static int order(Operations ops, JsString x, JsString y) {
    ops.payForReading(x.length() < y.length() ? x : y);
    return x.compareTo(y);
  }

  private static boolean isRelational(BinaryOp op) {
    return op == BinaryOp.LESS
        || op == BinaryOp.GREATER
        || op == BinaryOp.LESS_OR_EQUAL
        || op == BinaryOp.GREATER_OR_EQUAL;
  }

  private static @Nullable JsValue onNumbers(Operations ops, BinaryOp op, double x, double y) {
    return switch (op) {
      case LESS -> JsValue.of(x < y);
      case GREATER -> JsValue.of(x > y);
      case LESS_OR_EQUAL -> JsValue.of(x <= y);
      case GREATER_OR_EQUAL -> JsValue.of(x >= y);
      case SUBTRACT -> JsValue.of(x - y);
      case MULTIPLY -> JsValue.of(x * y);
      case DIVIDE -> JsValue.of(x / y);
      case REMAINDER -> JsValue.of(remainder(ops, x, y));
      default -> onBits(op, toInt32(x), toInt32(y));
    };
  }

  private static @Nullable JsValue onBits(BinaryOp op, int x, int y) {
    return switch (op) {
      case LEFT_SHIFT -> JsValue.of(x << y);
      case SIGNED_RIGHT_SHIFT -> JsValue.of(x >> y);
      case UNSIGNED_RIGHT_SHIFT -> JsValue.of((double) Integer.toUnsignedLong(x >>> y));
      case BITWISE_AND -> JsValue.of(x & y);
      case BITWISE_XOR -> JsValue.of(x ^ y);
      case BITWISE_OR -> JsValue.of(x | y);
      default -> null;
    };
  }

  /** The processor takes a step for every few bits of the quotient. */
  private static double remainder(Operations ops, double x, double y) {
    ops.spend(Math.max(Math.getExponent(x) - Math.getExponent(y), 0) / REMAINDER_BITS_PER_WORK);
    return x % y;
  }

  private static int int32(Operations ops, JsValue value) {
    return toInt32(toNumber(ops, value));
  }

  private static JsValue add(Operations ops, JsValue x, JsValue y) {
    if (x instanceof JsString || y instanceof JsString) {
      return (isShort(x) && isShort(y))
          ? ops.countString(toString(x).concat(toString(y)))
          : text(x).concat(ops, text(y));
    }
    return JsValue.of(toNumber(ops, x) + toNumber(ops, y));
  }

  private static boolean isShort(JsValue value) {
    return !(value instanceof JsString string) || string.length() <= JsString.COPY_LIMIT / 2;
  }

  static JsString text(JsValue value) {
    return value instanceof JsString string ? string : JsValue.of(toString(value));
  }
}
