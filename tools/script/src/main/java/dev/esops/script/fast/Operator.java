package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.EsopsException;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;
import java.math.BigInteger;

/** An operator that takes the values of both its operands. */
public record Operator(BinaryOp op, Node left, Node right, Span place) implements Node {
  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      JsValue x = left.value(ops, scope);
      return apply(ops, op, x, right.value(ops, scope));
    } catch (EsopsException failure) {
      throw Trail.at(failure, place);
    }
  }

  /** {@code x op y}. The operations have shortcuts of their own for all that is not done here. */
  public static JsValue apply(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    if (x instanceof JsNumber a && y instanceof JsNumber b) {
      return op == BinaryOp.REMAINDER
          ? JsValue.of(remainder(ops, a.value(), b.value()))
          : ops.apply(op, x, y);
    }
    if (op == BinaryOp.STRICT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL) {
      return JsValue.of(areEqual(ops, true, x, y) == (op == BinaryOp.STRICT_EQUAL));
    }
    if (op == BinaryOp.EQUAL || op == BinaryOp.NOT_EQUAL) {
      return JsValue.of(areEqual(ops, false, x, y) == (op == BinaryOp.EQUAL));
    }
    if (op == BinaryOp.ADD) {
      return add(ops, x, y);
    }
    return ops.apply(op, x, y);
  }

  public static JsValue add(Operations ops, JsValue x, JsValue y) {
    ops.budget().spend(1);
    return (x instanceof JsString a && y instanceof JsString b)
        ? a.concat(ops, b)
        : ops.apply(BinaryOp.ADD, x, y);
  }

  /** {@code x === y}, or {@code x == y}. */
  public static boolean areEqual(Operations ops, boolean strict, JsValue x, JsValue y) {
    if (x instanceof JsObject object
        && (y.isNullish()
            ? !object.isHtmlDda()
            : (y.isObject() && x.getClass() == JsObject.class))) {
      return x.equals(y);
    }
    return strict ? ops.strictlyEqual(y, x) : ops.looselyEqual(y, x);
  }

  /** Whole numbers are many times quicker to divide than doubles. */
  public static double remainder(Operations ops, double x, double y) {
    long dividend = (long) x;
    long divisor = (long) y;
    if (x > 0 && x < 0x1p62 && y > 0 && y < 0x1p62 && dividend == x && divisor == y) {
      return (double)
          ((dividend | divisor) >>> 31 == 0 ? (int) dividend % (int) divisor : dividend % divisor);
    }
    return Double.isNaN(x) || Double.isNaN(y)
        ? Double.NaN
        : ((JsNumber) ops.apply(BinaryOp.REMAINDER, JsValue.of(x), JsValue.of(y))).value();
  }

  /** What {@code ++} and {@code --} make of their operand before they change it. */
  public static JsValue toNumeric(Operations ops, JsValue value) {
    if (value.isNumber()) {
      return value;
    }
    return ops.edition().supports(Operation.TO_NUMERIC)
        ? ops.toNumeric(value)
        : JsValue.of(ops.toNumber(value));
  }

  /** A number or BigInt, plus 1 or -1. */
  public static JsValue step(Operations ops, JsValue numeric, int step) {
    return numeric instanceof JsNumber number
        ? JsValue.of(number.value() + step)
        : ops.apply(BinaryOp.ADD, numeric, JsValue.bigInt(BigInteger.valueOf(step)));
  }
}
