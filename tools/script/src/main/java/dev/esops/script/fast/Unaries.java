package dev.esops.script.fast;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Numeric;
import dev.esops.script.eval.Scope;

/** The operators with one operand, but for {@code delete}. */
public final class Unaries {
  private static final JsString UNDEFINED = JsValue.of("undefined");
  private static final JsString BOOLEAN = JsValue.of("boolean");
  private static final JsString NUMBER = JsValue.of("number");
  private static final JsString STRING = JsValue.of("string");
  private static final JsString FUNCTION = JsValue.of("function");
  private static final JsString OBJECT = JsValue.of("object");

  private Unaries() {}

  public static Node of(UnaryOp op, Node operand) {
    if (op == UnaryOp.TYPEOF && operand instanceof Variable.Global global) {
      return new FreeName.TypeOf(BuiltinCache.ofGlobal(global.name()), false);
    }
    if (op == UnaryOp.TYPEOF) {
      return operand instanceof FreeName name
          ? new FreeName.TypeOf(name.builtIn(), name.strict())
          : new TypeOf(operand);
    }
    if (op == UnaryOp.MINUS) {
      return (operand instanceof Constant constant && constant.known() instanceof JsNumber number)
          ? new Constant(JsValue.of(-number.value()))
          : new Negate(operand);
    }
    return op == UnaryOp.NOT ? new Not(operand) : new Other(op, operand);
  }

  static JsValue typeOf(Operations ops, JsValue value) {
    if (value.isString() || value.isNumber()) {
      return value.isString() ? STRING : NUMBER;
    }
    if (value instanceof JsObject object && !object.isHtmlDda()) {
      return object instanceof JsFunction ? FUNCTION : OBJECT;
    }
    if (value.isNullish()) {
      return value.isNull() ? OBJECT : UNDEFINED;
    }
    return value.isBoolean() ? BOOLEAN : ops.apply(UnaryOp.TYPEOF, value);
  }

  record Not(Node operand) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return JsValue.of(test(ops, scope));
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      return !operand.test(ops, scope);
    }
  }

  record TypeOf(Node operand) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return typeOf(ops, operand.value(ops, scope));
    }
  }

  record Negate(Node operand) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      double x = operand.number(ops, scope);
      return Numeric.is(x) ? JsValue.of(-x) : ops.apply(UnaryOp.MINUS, Numeric.left(ops));
    }
  }

  record Other(UnaryOp op, Node operand) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue value = operand.value(ops, scope);
      return op == UnaryOp.VOID ? JsValue.UNDEFINED : ops.apply(op, value);
    }
  }
}
