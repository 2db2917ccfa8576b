package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Numeric;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;

/** The relational and equality operators, which give a condition its answer with no value made. */
final class Comparisons {
  private Comparisons() {}

  static Node equality(BinaryOp op, Node left, Node right) {
    boolean strict = op == BinaryOp.STRICT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL;
    boolean wanted = op == BinaryOp.STRICT_EQUAL || op == BinaryOp.EQUAL;
    if (right instanceof Constant constant
        && constant.known() instanceof JsString text
        && text.length() <= Budget.CHARACTERS_PER_WORK) {
      return new EqualToText(strict, wanted, left, text, text.value().intern());
    }
    return (right instanceof Constant constant && constant.known().isNumber())
        ? new EqualToNumber(strict, wanted, left, ((JsNumber) constant.known()).value())
        : new Equal(strict, wanted, left, right);
  }

  private static boolean areEqual(Operations ops, boolean strict, JsValue x, JsValue y) {
    return strict ? ops.strictlyEqual(y, x) : ops.looselyEqual(y, x);
  }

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
      double x = left.number(ops, scope);
      if (!Numeric.is(x)) {
        return ops.test(op, Numeric.left(ops), right.value(ops, scope));
      }
      double y = right.number(ops, scope);
      return Numeric.is(y) ? inOrder(op, x, y) : ops.test(op, JsValue.of(x), Numeric.left(ops));
    }
  }

  /** {@code wanted} is false for the negated operators. */
  record Equal(boolean strict, boolean wanted, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return JsValue.of(test(ops, scope));
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      JsValue x = left.value(ops, scope);
      JsValue y = right.value(ops, scope);
      if (x instanceof JsNumber a && y instanceof JsNumber b) {
        return (a.value() == b.value()) == wanted;
      }
      if (x instanceof JsObject object
          && (y.isNullish()
              ? !object.isHtmlDda()
              : (y.isObject() && x.getClass() == JsObject.class))) {
        return x.equals(y) == wanted;
      }
      return areEqual(ops, strict, x, y) == wanted;
    }
  }

  record EqualToText(boolean strict, boolean wanted, Node left, JsString right, String text)
      implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return JsValue.of(test(ops, scope));
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      Object x = left.inPlace(ops, scope);
      if (x instanceof String given && !ops.settings().adaptsPrimitives()) {
        return text.equals(given) == wanted;
      }
      return (x instanceof JsString string
              ? right.equals(string)
              : areEqual(ops, strict, ops.fromJava(x), right))
          == wanted;
    }
  }

  record EqualToNumber(boolean strict, boolean wanted, Node left, double right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return JsValue.of(test(ops, scope));
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      double x = left.number(ops, scope);
      return (Numeric.is(x)
              ? x == right
              : areEqual(ops, strict, Numeric.left(ops), JsValue.of(right)))
          == wanted;
    }
  }
}
