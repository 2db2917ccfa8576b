package dev.esops.script.expression;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
  public @Nullable JsValue onPrimitives(Edition edition, Map<String, ?> variables) {
    JsValue value =
        (op == UnaryOp.TYPEOF || op == UnaryOp.DELETE)
            ? null
            : operand.onPrimitives(edition, variables);
    return value == null ? null : edition.apply(op, value);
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
