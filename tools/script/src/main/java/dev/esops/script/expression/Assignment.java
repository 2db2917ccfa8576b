package dev.esops.script.expression;

import dev.esops.BinaryOp;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** {@code target = value}, or with an operator {@code target op= value}. */
public final class Assignment extends Expr {
  public final @Nullable BinaryOp op;
  public final Expr target;
  public final Expr value;

  public Assignment(Span span, @Nullable BinaryOp op, Expr target, Expr value) {
    super(span);
    this.op = op;
    this.target = target;
    this.value = value;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      return op == null
          ? begin(ops).assign(ops, target.in(scope), value.in(scope))
          : begin(ops).compoundAssign(ops, op, target.in(scope), value.in(scope));
    } catch (EsopsException failure) {
      throw Trail.at(failure, place());
    }
  }

  @Override
  public Span place() {
    return target.place();
  }
}
