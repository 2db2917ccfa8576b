package dev.esops.script.fast;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;

/** An operator that takes the value of its one operand. */
public record Prefix(UnaryOp op, Node operand, Span place) implements Node {
  private static final JsString UNDEFINED = JsValue.of("undefined");
  private static final JsString BOOLEAN = JsValue.of("boolean");
  private static final JsString NUMBER = JsValue.of("number");
  private static final JsString STRING = JsValue.of("string");
  private static final JsString FUNCTION = JsValue.of("function");
  private static final JsString OBJECT = JsValue.of("object");

  public static Node of(UnaryOp op, Node operand, Span place) {
    if (op == UnaryOp.TYPEOF && operand instanceof Variable.Global global) {
      return new Prefix(op, FreeName.of(global.name(), false, global.place()).orUndefined(), place);
    }
    if (op == UnaryOp.MINUS
        && operand instanceof Constant constant
        && constant.known() instanceof JsNumber number) {
      return new Constant(JsValue.of(-number.value()));
    }
    return new Prefix(
        op,
        (op == UnaryOp.TYPEOF && operand instanceof FreeName name) ? name.orUndefined() : operand,
        place);
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      return apply(ops, op, operand.value(ops, scope));
    } catch (EsopsException failure) {
      throw Trail.at(failure, place);
    }
  }

  public static JsValue apply(Operations ops, UnaryOp op, JsValue value) {
    if (op == UnaryOp.NOT) {
      return JsValue.of(!Node.isTruthy(ops, value));
    }
    if (op == UnaryOp.TYPEOF) {
      return typeOf(ops, value);
    }
    return op == UnaryOp.VOID ? JsValue.UNDEFINED : ops.apply(op, value);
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
}
