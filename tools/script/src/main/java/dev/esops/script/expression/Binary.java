package dev.esops.script.expression;

import dev.esops.BinaryOp;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Choices;
import dev.esops.script.fast.Operator;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** An operator with two operands. */
public final class Binary extends Link {
  private final BinaryOp op;
  private final Expr right;

  public Binary(Span span, int sign, BinaryOp op, Expr left, Expr right) {
    super(span, sign, left);
    this.op = op;
    this.right = right;
  }

  public BinaryOp op() {
    return op;
  }

  public Expr left() {
    return left;
  }

  public Expr right() {
    return right;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return Reference.value(begin(ops).binary(ops, op, operand, right.in(scope)));
  }

  @Override
  Node fastAfter(Lowering lowering, Node start) {
    if (Choices.isLogical(op)) {
      return new Choices.Logical(op, start, lowering.branch(right));
    }
    Node other = lowering.value(right);
    return op == BinaryOp.COMMA
        ? new Choices.Comma(start, other)
        : new Operator(op, start, other, place());
  }
}
