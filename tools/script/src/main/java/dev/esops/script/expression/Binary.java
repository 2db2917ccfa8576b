package dev.esops.script.expression;

import dev.esops.BinaryOp;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** An operator with two operands. */
public final class Binary extends Link {
  public final BinaryOp op;
  public final Expr right;

  public Binary(Span span, int sign, BinaryOp op, Expr left, Expr right) {
    super(span, sign, left);
    this.op = op;
    this.right = right;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return Reference.value(begin(ops).binary(ops, op, operand, right.in(scope)));
  }
}
