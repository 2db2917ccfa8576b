package dev.esops.script.expression;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.direct.Direct;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** An operator with two operands. */
public final class Binary extends Link {
  private final BinaryOp op;
  private final Expr right;
  private final boolean logical;

  public Binary(Span span, BinaryOp op, Expr left, Expr right) {
    super(span, left);
    this.op = op;
    this.right = right;
    this.logical = op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE;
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
  public JsValue value(Operations ops, Scope scope) {
    if (isLong() || !scope.allowsShortcuts(ops)) {
      return super.value(ops, scope);
    }
    ops.budget().spend(1);
    JsValue first = left.value(ops, scope);
    if (logical) {
      return keepsLeft(ops, first) ? first : right.value(ops, scope);
    }
    return ops.apply(op, first, right.value(ops, scope));
  }

  @Override
  public Direct direct() {
    return isLong() ? Direct.none() : Direct.binary(op, left.direct(), right.direct());
  }

  private boolean keepsLeft(Operations ops, JsValue first) {
    if (op == BinaryOp.COALESCE) {
      return !first.isNullish();
    }
    return ops.toBoolean(first) == (op == BinaryOp.OR);
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return Reference.value(begin(ops).binary(ops, op, operand, right.in(scope)));
  }
}
