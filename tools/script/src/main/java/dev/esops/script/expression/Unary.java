package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;

/** An operator with one operand. */
public final class Unary extends Expr {
  public final UnaryOp op;
  public final Expr operand;

  public Unary(Span span, UnaryOp op, Expr operand) {
    super(span);
    this.op = op;
    this.operand = operand;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      return begin(ops).unary(ops, op, operand.in(scope));
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }
}
