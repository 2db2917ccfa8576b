package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.PropertyAssignments;
import dev.esops.script.fast.Variable;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Span;

/** {@code ++} or {@code --}, before or after its target. */
public final class Increment extends Expr {
  private final UpdateOp update;
  private final Expr target;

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

  @Override
  public Node fast(Lowering lowering) {
    Node place = lowering.value(target);
    int step = update.isIncrement() ? 1 : -1;
    if (place instanceof Variable variable) {
      return new Variable.Update(variable, step, update.isPrefix());
    }
    return place instanceof Access access
        ? new PropertyAssignments.Update(
            access.owner(), access.property(), step, update.isPrefix(), place())
        : new Increment(span, update, lowering.operand(target, place));
  }
}
