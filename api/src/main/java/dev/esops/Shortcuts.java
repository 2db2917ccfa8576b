package dev.esops;

import dev.esops.spi.ShortestDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Direct answers for the five original primitive types, on which all editions agree. The
 * conformance kit holds each of them equal to the stepwise algorithm of every edition that
 * {@linkplain dev.esops.spi.EditionProvider#allowsShortcuts allows} them.
 */
final class Shortcuts {
  private Shortcuts() {}

  static boolean covers(JsValue value) {
    return value instanceof JsNumber
        || value instanceof JsString
        || value instanceof JsBoolean
        || value.isNullish();
  }

  static boolean toBoolean(JsValue value) {
    if (value instanceof JsNumber number) {
      return Math.abs(number.value()) > 0;
    }
    return value instanceof JsString string ? string.length() > 0 : value == JsValue.TRUE;
  }

  static double toNumber(Operations ops, JsValue value) {
    if (value instanceof JsNumber number) {
      return number.value();
    }
    if (value instanceof JsString string) {
      return ops.provider.parseNumber(string.value());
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

  static boolean strictlyEqual(JsValue x, JsValue y) {
    if (x instanceof JsNumber a) {
      return y instanceof JsNumber b && a.value() == b.value();
    }
    return x == y
        || (x instanceof JsString a && y instanceof JsString b && a.value().equals(b.value()));
  }

  static boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    if (x.type == y.type) {
      return strictlyEqual(x, y);
    }
    if (x.isNullish() || y.isNullish()) {
      return x.isNullish() && y.isNullish();
    }
    return toNumber(ops, x) == toNumber(ops, y);
  }

  static LessThan lessThan(Operations ops, JsValue x, JsValue y) {
    if (x instanceof JsString a && y instanceof JsString b) {
      return LessThan.of(a.value().compareTo(b.value()) < 0);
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

  /** Null where there is no shortcut. */
  static @Nullable JsValue apply(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    return op == BinaryOp.ADD ? add(ops, x, y) : applyOther(ops, op, x, y);
  }

  private static @Nullable JsValue applyOther(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    return switch (op) {
      case SUBTRACT -> JsValue.of(toNumber(ops, x) - toNumber(ops, y));
      case MULTIPLY -> JsValue.of(toNumber(ops, x) * toNumber(ops, y));
      case DIVIDE -> JsValue.of(toNumber(ops, x) / toNumber(ops, y));
      case REMAINDER -> JsValue.of(toNumber(ops, x) % toNumber(ops, y));
      case LEFT_SHIFT -> JsValue.of(int32(ops, x) << int32(ops, y));
      case SIGNED_RIGHT_SHIFT -> JsValue.of(int32(ops, x) >> int32(ops, y));
      case UNSIGNED_RIGHT_SHIFT ->
          JsValue.of((double) Integer.toUnsignedLong(int32(ops, x) >>> int32(ops, y)));
      case BITWISE_AND -> JsValue.of(int32(ops, x) & int32(ops, y));
      case BITWISE_XOR -> JsValue.of(int32(ops, x) ^ int32(ops, y));
      case BITWISE_OR -> JsValue.of(int32(ops, x) | int32(ops, y));
      case LESS -> JsValue.of(lessThan(ops, x, y) == LessThan.TRUE);
      case GREATER -> JsValue.of(lessThan(ops, y, x) == LessThan.TRUE);
      case LESS_OR_EQUAL -> JsValue.of(lessThan(ops, y, x) == LessThan.FALSE);
      case GREATER_OR_EQUAL -> JsValue.of(lessThan(ops, x, y) == LessThan.FALSE);
      case EQUAL -> JsValue.of(looselyEqual(ops, x, y));
      case NOT_EQUAL -> JsValue.of(!looselyEqual(ops, x, y));
      case STRICT_EQUAL -> ops.directStrictEquality ? JsValue.of(strictlyEqual(x, y)) : null;
      case STRICT_NOT_EQUAL -> ops.directStrictEquality ? JsValue.of(!strictlyEqual(x, y)) : null;
      default -> null;
    };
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
