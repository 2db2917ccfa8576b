package dev.esops.script.compile;

import dev.esops.BinaryOp;
import dev.esops.JsBoolean;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.shortcuts.Primitives;
import dev.esops.interop.JavaValues;
import dev.esops.script.eval.Node;
import dev.esops.script.fast.Operator;
import java.util.AbstractMap;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** What generated code calls to use a {@link Value}. Each method is small enough to be inlined. */
final class Pairs {
  private Pairs() {}

  /** The number, or NaN for any other value. */
  static double number(double number, @Nullable Object object) {
    return object == null ? number : numberIn(object);
  }

  static double numberInValue(JsValue value) {
    return value instanceof JsNumber number ? number.value() : Double.NaN;
  }

  static double numberIn(Object object) {
    if (object instanceof JsNumber number) {
      return number.value();
    }
    if (object instanceof Double real) {
      return real;
    }
    if (object instanceof Integer whole) {
      return whole.doubleValue();
    }
    return object instanceof Long whole ? whole.doubleValue() : Double.NaN;
  }

  /** {@code number}, unless the object is a short string, which is read as a number. */
  static double numeral(Operations ops, double number, @Nullable Object object) {
    String text = Reads.shortText(object);
    return text != null ? Primitives.parse(ops, text) : number;
  }

  static JsValue value(Operations ops, double number, @Nullable Object object) {
    return object == null ? JsValue.of(number) : valueIn(ops, object);
  }

  static JsValue valueIn(Operations ops, Object object) {
    if (object instanceof JsValue value) {
      return value;
    }
    return object instanceof String text ? JsValue.of(text) : ops.fromJava(object);
  }

  static Object loose(double number, @Nullable Object object) {
    return object == null ? JsValue.of(number) : object;
  }

  /** Reads the caller's data now, as the nodes would, unless that can neither fail nor change. */
  static @Nullable Object read(Operations ops, @Nullable Object object) {
    return (object == null
            || object instanceof JsValue
            || object instanceof AbstractMap
            || object instanceof String
            || object instanceof Integer
            || object instanceof Double
            || object instanceof ArrayList)
        ? object
        : readOther(ops, object);
  }

  private static boolean isSureObject(Operations ops, Object object) {
    JavaValues values = Internals.ACCESS.valuesInPlace(ops);
    return values != null && values.isSureObject(object);
  }

  private static Object readOther(Operations ops, Object object) {
    JavaValues values = Internals.ACCESS.valuesInPlace(ops);
    return values != null && values.isSureToRead(object) ? object : ops.fromJava(object);
  }

  static boolean isTruthy(Operations ops, double number, @Nullable Object object) {
    if (object == null) {
      return Math.abs(number) > 0;
    }
    if (object instanceof JsBoolean truth) {
      return truth.value();
    }
    if (object instanceof Boolean truth) {
      return truth;
    }
    if (object instanceof String text) {
      return !text.isEmpty();
    }
    return object != JsValue.UNDEFINED
        && (object instanceof AbstractMap || isOtherTruthy(ops, object));
  }

  private static boolean isOtherTruthy(Operations ops, Object object) {
    double number = numberIn(object);
    return Double.isNaN(number)
        ? isSureObject(ops, object) || Node.isTruthy(ops, valueIn(ops, object))
        : number != 0;
  }

  static boolean isNullish(Operations ops, @Nullable Object object) {
    return isNullishValue(read(ops, object));
  }

  private static boolean isNullishValue(@Nullable Object object) {
    return object == JsValue.UNDEFINED || object == JsValue.NULL;
  }

  /** Whether the value equals a short string. */
  static boolean isText(
      Operations ops, boolean strict, Object value, JsString literal, String text) {
    if (value instanceof String given) {
      return text.equals(given);
    }
    return value instanceof JsString string
        ? literal.equals(string)
        : Operator.areEqual(ops, strict, valueIn(ops, value), literal);
  }

  static boolean areEqual(Operations ops, boolean strict, Object x, Object y) {
    if (isNullishValue(y)
        && (isNullishValue(x)
            || x instanceof String
            || x instanceof AbstractMap
            || isSureObject(ops, x))) {
      return strict ? x == y : isNullishValue(x);
    }
    return Operator.areEqual(ops, strict, valueIn(ops, x), valueIn(ops, y));
  }

  /** An order, for any but two numbers. One of them may still meet a numeral. */
  static boolean holds(Operations ops, BinaryOp op, Object x, Object y) {
    double a = numberIn(x);
    double b = numberIn(y);
    double difference =
        Double.isNaN(a) == Double.isNaN(b) ? Double.NaN : numeral(ops, a, x) - numeral(ops, b, y);
    if (Double.isNaN(difference)) {
      return ops.test(op, x, y);
    }
    return difference == 0
        ? op == BinaryOp.LESS_OR_EQUAL || op == BinaryOp.GREATER_OR_EQUAL
        : (difference < 0) == (op == BinaryOp.LESS || op == BinaryOp.LESS_OR_EQUAL);
  }

  static void spend(Operations ops, int work) {
    ops.budget().spend(work);
  }

  static JsValue truth(boolean truth) {
    return JsValue.of(truth);
  }

  static int toInt32(double number) {
    return Primitives.toInt32(number);
  }

  static double unsigned(int bits) {
    return (double) Integer.toUnsignedLong(bits);
  }

  static boolean isUndefined(@Nullable Object object) {
    return object == JsValue.UNDEFINED;
  }
}
