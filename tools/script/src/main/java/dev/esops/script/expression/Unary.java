package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.script.direct.Direct;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;

/** An operator with one operand. */
public final class Unary extends Expr {
  private final UnaryOp op;
  private final Expr operand;

  public Unary(Span span, UnaryOp op, Expr operand) {
    super(span);
    this.op = op;
    this.operand = operand;
  }

  @Override
  public Direct direct() {
    return Direct.unary(op, operand.direct());
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    if (op != UnaryOp.TYPEOF && op != UnaryOp.DELETE && scope.allowsShortcuts(ops)) {
      ops.budget().spend(1);
      return ops.apply(op, operand.value(ops, scope));
    }
    return begin(ops).unary(ops, op, operand.in(scope));
  }
}
