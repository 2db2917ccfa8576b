package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Span;

/** {@code ++} or {@code --}, before or after its target. */
public final class Increment extends Expr {
  public final UpdateOp update;
  public final Expr target;

  public Increment(Span span, UpdateOp update, Expr target) {
    super(span);
    this.update = update;
    this.target = target;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      return begin(ops).update(ops, update, target.in(scope));
    } catch (EsopsException failure) {
      throw Trail.at(failure, place());
    }
  }

  @Override
  public Span place() {
    return target.place();
  }
}
