package dev.esops.internal.shortcuts;

import static dev.esops.internal.Internals.ACCESS;
import static dev.esops.internal.shortcuts.Primitives.characters;
import static dev.esops.internal.shortcuts.Primitives.covers;
import static dev.esops.internal.shortcuts.Primitives.isNullish;
import static dev.esops.internal.shortcuts.Primitives.isString;
import static dev.esops.internal.shortcuts.Primitives.length;
import static dev.esops.internal.shortcuts.Primitives.number;
import static dev.esops.internal.shortcuts.Primitives.toBoolean;
import static dev.esops.internal.shortcuts.Primitives.toInt32;
import static dev.esops.internal.shortcuts.Primitives.toJsString;
import static dev.esops.internal.shortcuts.Primitives.toNumber;
import static dev.esops.internal.shortcuts.Primitives.type;

import dev.esops.BinaryOp;
import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.internal.Exotic;
import dev.esops.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Direct answers for operators on the five original {@linkplain Primitives primitive types}, on
 * which all editions agree. The conformance kit holds each of them equal to the stepwise algorithm
 * of every edition that {@linkplain dev.esops.spi.EditionProvider#allowsShortcuts allows} them.
 */
public final class Shortcuts {
  private static final int REMAINDER_BITS_PER_WORK = 16;

  private Shortcuts() {}

  /**
   * The value itself if it is covered, or the primitive that an object is known to give, or null.
   */
  public static @Nullable JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    if (!(value instanceof JsObject object)) {
      return covers(value) ? value : null;
    }
    JsObject prototype = Exotic.of(object) == null ? object.getPrototypeOf(ops) : null;
    return prototype == null ? null : ACCESS.knownPrimitiveOf(prototype, ops, object, hint);
  }

  /** Null where there is no shortcut. */
  public static @Nullable JsValue looselyEqualWithObject(Operations ops, Object x, Object y) {
    Object other = x instanceof JsObject ? y : x;
    JsValue primitive =
        (covers(other) && !isNullish(other))
            ? toPrimitive(ops, (JsValue) (x instanceof JsObject ? x : y), Hint.DEFAULT)
            : null;
    return primitive == null ? null : JsValue.of(looselyEqual(ops, primitive, other));
  }

  /** For two operands of one type. */
  private static boolean sameTypeEqual(Operations ops, JsType type, Object x, Object y) {
    if (type == JsType.NUMBER) {
      return number(x) == number(y);
    }
    return x == y || (type == JsType.STRING && sameText(ops, x, y));
  }

  /** For two strings. */
  public static boolean sameText(Operations ops, Object x, Object y) {
    if (length(x) != length(y)) {
      return false;
    }
    ACCESS.payForReading(ops, length(x));
    return characters(x).equals(characters(y));
  }

  public static boolean strictlyEqual(Operations ops, Object x, Object y) {
    JsType type = type(x);
    return type == type(y) && sameTypeEqual(ops, type, x, y);
  }

  public static boolean looselyEqual(Operations ops, Object x, Object y) {
    JsType type = type(x);
    if (type == type(y)) {
      return sameTypeEqual(ops, type, x, y);
    }
    if (isNullish(x) || isNullish(y)) {
      return isNullish(x) && isNullish(y);
    }
    return toNumber(ops, x) == toNumber(ops, y);
  }

  public static LessThan lessThan(Operations ops, Object x, Object y) {
    if (isString(x) && isString(y)) {
      return LessThan.of(order(ops, x, y) < 0);
    }
    double a = toNumber(ops, x);
    double b = toNumber(ops, y);
    return a < b ? LessThan.TRUE : a >= b ? LessThan.FALSE : LessThan.UNDEFINED;
  }

  /** Null where there is no shortcut. */
  public static @Nullable JsValue apply(Operations ops, UnaryOp op, Object x) {
    return switch (op) {
      case PLUS -> JsValue.of(toNumber(ops, x));
      case MINUS -> JsValue.of(-toNumber(ops, x));
      case BITWISE_NOT -> JsValue.of(~toInt32(ops, x));
      case NOT -> JsValue.of(!toBoolean(x));
      default -> null;
    };
  }

  /** Null where there is no shortcut. Each family is a method small enough to be inlined. */
  public static @Nullable JsValue apply(Operations ops, BinaryOp op, Object x, Object y) {
    if (op == BinaryOp.ADD) {
      return add(ops, x, y);
    }
    if (op == BinaryOp.EQUAL || op == BinaryOp.NOT_EQUAL) {
      return JsValue.of(looselyEqual(ops, x, y) == (op == BinaryOp.EQUAL));
    }
    if (op == BinaryOp.STRICT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL) {
      return ACCESS.hasDirectStrictEquality(ops)
          ? JsValue.of(strictlyEqual(ops, x, y) == (op == BinaryOp.STRICT_EQUAL))
          : null;
    }
    return (isString(x) && isString(y) && isRelational(op))
        ? onNumbers(ops, op, order(ops, x, y), 0)
        : onNumbers(ops, op, toNumber(ops, x), toNumber(ops, y));
  }

  private static int order(Operations ops, Object x, Object y) {
    ACCESS.payForReading(ops, Math.min(length(x), length(y)));
    return characters(x).compareTo(characters(y));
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

  /** {@code x % y}. Whole numbers are many times quicker to divide than doubles. */
  public static double remainder(Operations ops, double x, double y) {
    long dividend = (long) x;
    long divisor = (long) y;
    if (dividend == x && divisor == y && divisor != 0 && Math.abs(x) + Math.abs(y) < 0x1p62) {
      return Math.copySign((double) (dividend % divisor), x);
    }
    // The processor takes a step for every few bits of the quotient.
    ACCESS.spend(
        ops, Math.max(Math.getExponent(x) - Math.getExponent(y), 0) / REMAINDER_BITS_PER_WORK);
    return x % y;
  }

  private static JsValue add(Operations ops, Object x, Object y) {
    if (isString(x) || isString(y)) {
      return (isShort(x) && isShort(y))
          ? ACCESS.countString(ops, Primitives.toString(x).concat(Primitives.toString(y)))
          : toJsString(x).concat(ops, toJsString(y));
    }
    return JsValue.of(toNumber(ops, x) + toNumber(ops, y));
  }

  private static boolean isShort(Object operand) {
    return !isString(operand) || length(operand) <= Text.COPY_LIMIT / 2;
  }
}
