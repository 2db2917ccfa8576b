package dev.esops.script.runtime;

import dev.esops.BinaryOp;
import dev.esops.JsBoolean;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Feedback;
import java.math.BigInteger;

/**
 * The operators, on operands that have been evaluated. Compiled code does its own arithmetic on
 * unboxed numbers, so simple operands cost no work here. What is unusual goes to the edition.
 */
public final class Operators {
  private static final JsString UNDEFINED = JsValue.of("undefined");
  private static final JsString BOOLEAN = JsValue.of("boolean");
  private static final JsString NUMBER = JsValue.of("number");
  private static final JsString STRING = JsValue.of("string");
  private static final JsString FUNCTION = JsValue.of("function");
  private static final JsString OBJECT = JsValue.of("object");

  private Operators() {}

  public static boolean isTruthy(Operations ops, JsValue value) {
    if (value instanceof JsBoolean truth) {
      return truth.value();
    }
    return value.getClass() == JsObject.class || (!value.isNullish() && isOtherTruthy(ops, value));
  }

  private static boolean isOtherTruthy(Operations ops, JsValue value) {
    return (value instanceof JsObject object && !object.isHtmlDda()) || ops.toBoolean(value);
  }

  public static boolean isNullish(Operations ops, JsValue value) {
    return value.isNullish();
  }

  public static boolean isUndefined(Operations ops, JsValue value) {
    return value.isUndefined();
  }

  public static JsValue typeOf(Operations ops, JsValue value) {
    if (value instanceof JsString || value instanceof JsNumber) {
      return value instanceof JsString ? STRING : NUMBER;
    }
    if (value instanceof JsObject object && !object.isHtmlDda()) {
      return object instanceof JsFunction ? FUNCTION : OBJECT;
    }
    if (value.isNullish()) {
      return value.isNull() ? OBJECT : UNDEFINED;
    }
    return value.isBoolean() ? BOOLEAN : ops.apply(UnaryOp.TYPEOF, value);
  }

  /** An operator that gives a number, or for {@code +} perhaps a string. */
  public record Arithmetic(BinaryOp op) implements Action.Of2<JsValue, JsValue> {
    @Override
    public JsValue apply(Operations ops, JsValue x, JsValue y) {
      if (op != BinaryOp.ADD || (Feedback.isSimple(x) && Feedback.isSimple(y))) {
        return ops.apply(op, x, y);
      }
      ops.budget().spend(1);
      return x instanceof JsString a && y instanceof JsString b
          ? a.concat(ops, b)
          : ops.apply(op, x, y);
    }
  }

  /** {@code !value}. */
  public record Not() implements Action.Test1<JsValue> {
    @Override
    public boolean holds(Operations ops, JsValue value) {
      return !isTruthy(ops, value);
    }
  }

  /** {@code -}, {@code +} or {@code ~}. */
  public record Prefix(UnaryOp op) implements Action.Of1<JsValue> {
    @Override
    public JsValue apply(Operations ops, JsValue value) {
      return ops.apply(op, value);
    }
  }

  /** What {@code ++} and {@code --} make of their operand before they change it. */
  public record ToNumeric() implements Action.Of1<JsValue> {
    @Override
    public JsValue apply(Operations ops, JsValue value) {
      if (value.isNumber()) {
        return value;
      }
      return ops.edition().supports(Operation.TO_NUMERIC)
          ? ops.toNumeric(value)
          : JsValue.of(ops.toNumber(value));
    }
  }

  /** A number or BigInt, plus 1 or -1. */
  public record Step(int step) implements Action.Of1<JsValue> {
    @Override
    public JsValue apply(Operations ops, JsValue numeric) {
      return numeric instanceof JsNumber number
          ? JsValue.of(number.value() + step)
          : ops.apply(BinaryOp.ADD, numeric, JsValue.bigInt(BigInteger.valueOf(step)));
    }
  }
}
