package dev.esops.script.expression;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operator with two operands. */
public final class Binary extends Link {
  private final BinaryOp op;
  private final Expr right;

  public Binary(Span span, BinaryOp op, Expr left, Expr right) {
    super(span, left);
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
  public JsValue value(Operations ops, Scope scope) {
    if (isLong() || !scope.allowsShortcuts(ops)) {
      return super.value(ops, scope);
    }
    ops.budget().spend(1);
    JsValue first = left.value(ops, scope);
    if (isLogical()) {
      return keepsLeft(ops, first) ? first : right.value(ops, scope);
    }
    return ops.apply(op, first, right.value(ops, scope));
  }

  @Override
  public @Nullable JsValue onPrimitives(Edition edition, Map<String, ?> variables) {
    JsValue first = isLong() ? null : onPrimitives(left, edition, variables);
    if (first == null || (isLogical() && keepsLeft(edition, first))) {
      return first;
    }
    JsValue second = onPrimitives(right, edition, variables);
    return (second == null || isLogical()) ? second : edition.apply(op, first, second);
  }

  /** Names and literals are most operands, and are reached here without a virtual call. */
  private static @Nullable JsValue onPrimitives(
      Expr operand, Edition edition, Map<String, ?> variables) {
    if (operand instanceof Literal literal) {
      return literal.onPrimitives(edition, variables);
    }
    return operand instanceof Identifier name
        ? name.onPrimitives(edition, variables)
        : operand.onPrimitives(edition, variables);
  }

  private boolean isLogical() {
    return op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE;
  }

  private boolean keepsLeft(Operations ops, JsValue first) {
    return op == BinaryOp.COALESCE
        ? !first.isNullish()
        : ops.toBoolean(first) == (op == BinaryOp.OR);
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return Reference.value(begin(ops).binary(ops, op, operand, right.in(scope)));
  }
}
