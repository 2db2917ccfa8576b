package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Prefix;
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
  public JsValue value(Operations ops, Scope scope) {
    try {
      return begin(ops).unary(ops, op, operand.in(scope));
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }

  @Override
  public Node fast(Lowering lowering) {
    Node fast = lowering.value(operand);
    boolean needsReference = op == UnaryOp.DELETE || (op == UnaryOp.TYPEOF && fast instanceof Name);
    return needsReference
        ? new Unary(span, op, lowering.operand(operand, fast))
        : Prefix.of(op, fast, span);
  }
}
