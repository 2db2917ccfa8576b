package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;

/** The relational and equality operators, which give a condition its answer with no value made. */
final class Comparisons {
  private Comparisons() {}

  private static boolean inOrder(BinaryOp op, double x, double y) {
    if (op == BinaryOp.LESS || op == BinaryOp.GREATER) {
      return op == BinaryOp.LESS ? x < y : x > y;
    }
    return op == BinaryOp.LESS_OR_EQUAL ? x <= y : x >= y;
  }

  record Order(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return JsValue.of(test(ops, scope));
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      JsValue y = right.value(ops, scope);
      return (x instanceof JsNumber a && y instanceof JsNumber b)
          ? inOrder(op, a.value(), b.value())
          : ops.test(op, x, y);
    }
  }

  record Strict(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return JsValue.of(test(ops, scope));
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      JsValue y = right.value(ops, scope);
      return areEqual(ops, x, y) == (op == BinaryOp.STRICT_EQUAL);
    }

    private static boolean areEqual(Operations ops, JsValue x, JsValue y) {
      if (x instanceof JsNumber a && y instanceof JsNumber b) {
        return a.value() == b.value();
      }
      if (x instanceof JsString a
          && y instanceof JsString b
          && a.length() <= Budget.CHARACTERS_PER_WORK) {
        return a.equals(b);
      }
      if (x.getClass() == JsObject.class && y instanceof JsObject) {
        return x.equals(y);
      }
      return ops.strictlyEqual(y, x);
    }
  }

  record Loose(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return JsValue.of(test(ops, scope));
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      JsValue y = right.value(ops, scope);
      return areEqual(ops, x, y) == (op == BinaryOp.EQUAL);
    }

    private static boolean areEqual(Operations ops, JsValue x, JsValue y) {
      if (x instanceof JsNumber a && y instanceof JsNumber b) {
        return a.value() == b.value();
      }
      if (y.isNullish() && x instanceof JsObject object && !object.isHtmlDda()) {
        return false;
      }
      return ops.looselyEqual(y, x);
    }
  }
}
