package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.shortcuts.Primitives;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Numeric;
import dev.esops.script.eval.Scope;

/** The operators that compute. Two numbers are done here, and anything else by the edition. */
public final class Arithmetic {
  private Arithmetic() {}

  /** The node for any operator that takes the values of both its operands. */
  public static Node of(BinaryOp op, Node left, Node right) {
    return switch (op) {
      case ADD ->
          (isText(left) || isText(right))
              ? new Concatenate(left, right)
              : new Compute(op, left, right);
      case SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> new Compute(op, left, right);
      case LEFT_SHIFT,
          SIGNED_RIGHT_SHIFT,
          UNSIGNED_RIGHT_SHIFT,
          BITWISE_AND,
          BITWISE_XOR,
          BITWISE_OR ->
          new OnBits(op, left, right);
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> new Comparisons.Order(op, left, right);
      case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL ->
          Comparisons.equality(op, left, right);
      default -> new Other(op, left, right);
    };
  }

  /** {@code x op y}, for values. */
  static JsValue apply(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    if (op == BinaryOp.ADD && x instanceof JsNumber a && y instanceof JsNumber b) {
      return JsValue.of(a.value() + b.value());
    }
    if (op == BinaryOp.ADD && x instanceof JsString a && y instanceof JsString b) {
      return a.concat(ops, b);
    }
    ops.budget().spend(1);
    return ops.apply(op, x, y);
  }

  private static boolean isText(Node node) {
    return node instanceof Concatenate
        || (node instanceof Constant constant && constant.known().isString());
  }

  /** Tests and not a switch, as the JVM drops them once it knows the operator. */
  private static double compute(Operations ops, BinaryOp op, double x, double y) {
    if (op == BinaryOp.ADD || op == BinaryOp.SUBTRACT) {
      return op == BinaryOp.ADD ? x + y : x - y;
    }
    if (op == BinaryOp.MULTIPLY) {
      return x * y;
    }
    return op == BinaryOp.DIVIDE ? x / y : remainder(ops, x, y);
  }

  /** Whole numbers are many times quicker to divide than doubles. */
  private static double remainder(Operations ops, double x, double y) {
    long dividend = (long) x;
    long divisor = (long) y;
    if (x > 0 && x < 0x1p62 && y > 0 && y < 0x1p62 && dividend == x && divisor == y) {
      return (double) (dividend % divisor);
    }
    return ((JsNumber) ops.apply(BinaryOp.REMAINDER, JsValue.of(x), JsValue.of(y))).value();
  }

  private static double onBits(BinaryOp op, int x, int y) {
    if (op == BinaryOp.BITWISE_AND || op == BinaryOp.BITWISE_OR) {
      return op == BinaryOp.BITWISE_AND ? x & y : x | y;
    }
    if (op == BinaryOp.UNSIGNED_RIGHT_SHIFT) {
      return (double) Integer.toUnsignedLong(x >>> y);
    }
    return op == BinaryOp.BITWISE_XOR ? x ^ y : op == BinaryOp.LEFT_SHIFT ? x << y : x >> y;
  }

  /** {@code +}, {@code -}, {@code *}, {@code /} or {@code %}. */
  record Compute(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      double result = number(ops, scope);
      return Numeric.is(result) ? JsValue.of(result) : Numeric.left(ops);
    }

    @Override
    public double number(Operations ops, Scope scope) {
      double x = left.number(ops, scope);
      if (!Numeric.is(x)) {
        return Numeric.of(ops, apply(ops, op, Numeric.left(ops), right.value(ops, scope)));
      }
      double y = right.number(ops, scope);
      return Numeric.is(y)
          ? Numeric.of(ops, compute(ops, op, x, y))
          : Numeric.of(ops, apply(ops, op, JsValue.of(x), Numeric.left(ops)));
    }
  }

  /** A shift or bitwise operator. */
  record OnBits(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      double result = number(ops, scope);
      return Numeric.is(result) ? JsValue.of(result) : Numeric.left(ops);
    }

    @Override
    public double number(Operations ops, Scope scope) {
      double x = left.number(ops, scope);
      if (!Numeric.is(x)) {
        return Numeric.of(ops, apply(ops, op, Numeric.left(ops), right.value(ops, scope)));
      }
      double y = right.number(ops, scope);
      return Numeric.is(y)
          ? onBits(op, Primitives.toInt32(x), Primitives.toInt32(y))
          : Numeric.of(ops, apply(ops, op, JsValue.of(x), Numeric.left(ops)));
    }
  }

  /** {@code +} where one side is sure to be a string. */
  record Concatenate(Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      JsValue y = right.value(ops, scope);
      return (x instanceof JsString a && y instanceof JsString b)
          ? a.concat(ops, b)
          : apply(ops, BinaryOp.ADD, x, y);
    }
  }

  record Other(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      return ops.apply(op, x, right.value(ops, scope));
    }
  }
}
