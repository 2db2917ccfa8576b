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
  private final boolean logical;

  // Most operators in a rule have a name on the left and a literal on the right.
  private final @Nullable Identifier leftName;
  private final @Nullable JsValue rightConstant;

  public Binary(Span span, BinaryOp op, Expr left, Expr right) {
    super(span, left);
    this.op = op;
    this.right = right;
    this.logical = op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE;
    this.leftName = left instanceof Identifier name ? name : null;
    this.rightConstant = right instanceof Literal literal ? literal.smallPrimitive() : null;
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
  public @Nullable JsValue onPrimitives(Edition edition, Map<String, ?> variables) {
    if (logical) {
      return decideOnPrimitives(edition, variables);
    }
    JsValue first =
        leftName != null
            ? leftName.onPrimitives(edition, variables)
            : isLong() ? null : left.onPrimitives(edition, variables);
    if (first == null) {
      return null;
    }
    JsValue second = rightConstant != null ? rightConstant : right.onPrimitives(edition, variables);
    return second == null ? null : edition.apply(op, first, second);
  }

  private @Nullable JsValue decideOnPrimitives(Edition edition, Map<String, ?> variables) {
    JsValue first = isLong() ? null : left.onPrimitives(edition, variables);
    return (first == null || keepsLeft(edition, first))
        ? first
        : right.onPrimitives(edition, variables);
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
