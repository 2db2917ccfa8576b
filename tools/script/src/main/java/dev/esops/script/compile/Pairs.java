package dev.esops.script.compile;

import dev.esops.BinaryOp;
import dev.esops.JsBoolean;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.shortcuts.Primitives;
import dev.esops.script.eval.Node;
import dev.esops.script.fast.Operator;
import org.jspecify.annotations.Nullable;

/** What generated code calls to use a {@link Value}. Each method is small enough to be inlined. */
final class Pairs {
  private Pairs() {}

  /** The number, or NaN for any other value. */
  static double number(double number, @Nullable JsValue object) {
    return object == null ? number : numberIn(object);
  }

  static double numberIn(JsValue value) {
    return value instanceof JsNumber number ? number.value() : Double.NaN;
  }

  /** {@code number}, unless the object is a short string, which is read as a number. */
  static double numeral(Operations ops, double number, @Nullable JsValue object) {
    String text = Reads.shortText(object);
    return text != null ? Primitives.parse(ops, text) : number;
  }

  static JsValue value(double number, @Nullable JsValue object) {
    return object == null ? JsValue.of(number) : object;
  }

  static boolean isTruthy(Operations ops, double number, @Nullable JsValue object) {
    if (object == null) {
      return Math.abs(number) > 0;
    }
    if (object instanceof JsBoolean truth) {
      return truth.value();
    }
    return object != JsValue.UNDEFINED && Node.isTruthy(ops, object);
  }

  static boolean isNullish(@Nullable JsValue object) {
    return object == JsValue.UNDEFINED || object == JsValue.NULL;
  }

  /** Whether the value equals a short string. */
  static boolean isText(Operations ops, boolean strict, JsValue value, JsString literal) {
    return value instanceof JsString string
        ? literal.equals(string)
        : Operator.areEqual(ops, strict, value, literal);
  }

  static boolean areEqual(Operations ops, boolean strict, JsValue x, JsValue y) {
    if (isNullish(y) && (isNullish(x) || x instanceof JsString)) {
      return strict ? x.equals(y) : isNullish(x);
    }
    return Operator.areEqual(ops, strict, x, y);
  }

  /** An order, for any but two numbers. One of them may still meet a numeral. */
  static boolean holds(Operations ops, BinaryOp op, JsValue x, JsValue y) {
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

  static boolean isUndefined(@Nullable JsValue object) {
    return object == JsValue.UNDEFINED;
  }
}
