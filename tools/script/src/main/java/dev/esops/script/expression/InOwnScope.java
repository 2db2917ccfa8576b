package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Scope;

/** A parameter's expression, in the editions where what its {@code eval} declares stays with it. */
public final class InOwnScope extends Expr {
  public final Layout layout;
  public final Expr inner;

  public InOwnScope(Layout layout, Expr inner) {
    super(inner.span);
    this.layout = layout;
    this.inner = inner;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return inner.value(ops, layout.enter(ops, scope));
  }
}
