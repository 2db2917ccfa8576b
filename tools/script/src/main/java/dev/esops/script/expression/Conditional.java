package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.direct.Direct;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;

/** {@code test ? consequent : alternate}. */
public final class Conditional extends Expr {
  private final Expr test;
  private final Expr consequent;
  private final Expr alternate;

  public Conditional(Span span, Expr test, Expr consequent, Expr alternate) {
    super(span);
    this.test = test;
    this.consequent = consequent;
    this.alternate = alternate;
  }

  @Override
  public Direct direct() {
    return Direct.conditional(test.direct(), consequent.direct(), alternate.direct());
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return begin(ops).conditional(ops, test.in(scope), consequent.in(scope), alternate.in(scope));
  }
}
