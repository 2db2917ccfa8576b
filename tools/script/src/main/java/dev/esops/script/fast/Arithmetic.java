package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;

/** The operators that compute. Two numbers are done here, and anything else by the edition. */
public final class Arithmetic {
  private Arithmetic() {}

  /** The node for any operator that takes the values of both its operands. */
  public static Node of(BinaryOp op, Node left, Node right) {
    return switch (op) {
      case ADD -> new Add(left, right);
      case SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> new OnDoubles(op, left, right);
      case LEFT_SHIFT,
          SIGNED_RIGHT_SHIFT,
          UNSIGNED_RIGHT_SHIFT,
          BITWISE_AND,
          BITWISE_XOR,
          BITWISE_OR ->
          new OnBits(op, left, right);
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> new Comparisons.Order(op, left, right);
      case EQUAL, NOT_EQUAL -> new Comparisons.Loose(op, left, right);
      case STRICT_EQUAL, STRICT_NOT_EQUAL -> new Comparisons.Strict(op, left, right);
      default -> new Other(op, left, right);
    };
  }

  /** {@code x op y}, for a compound assignment. */
  static JsValue apply(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    if (op == BinaryOp.ADD && x instanceof JsNumber a && y instanceof JsNumber b) {
      return JsValue.of(a.value() + b.value());
    }
    return ops.apply(op, x, y);
  }

  /** Tests and not a switch, as the JVM drops them once it knows the operator. */
  private static double onDoubles(Operations ops, BinaryOp op, double x, double y) {
    if (op == BinaryOp.SUBTRACT) {
      return x - y;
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

  record Add(Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      JsValue y = right.value(ops, scope);
      if (x instanceof JsNumber a && y instanceof JsNumber b) {
        return JsValue.of(a.value() + b.value());
      }
      if (x instanceof JsString a && y instanceof JsString b) {
        return a.concat(ops, b);
      }
      ops.budget().spend(1);
      return ops.apply(BinaryOp.ADD, x, y);
    }
  }

  record OnDoubles(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      JsValue y = right.value(ops, scope);
      return (x instanceof JsNumber a && y instanceof JsNumber b)
          ? JsValue.of(onDoubles(ops, op, a.value(), b.value()))
          : ops.apply(op, x, y);
    }
  }

  record OnBits(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      JsValue y = right.value(ops, scope);
      return (x instanceof JsNumber a && y instanceof JsNumber b)
          ? JsValue.of(onBits(op, ops.toInt32(a.value()), ops.toInt32(b.value())))
          : ops.apply(op, x, y);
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
