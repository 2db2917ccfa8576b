package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.trace.Span;

/** {@code test ? consequent : alternate}. */
public final class Conditional extends Expr {
  /** A trace shows no deeper, so the rest of a longer chain is tried in a loop. */
  private static final int LONGEST_TRACED = 200;

  public final Expr test;
  public final Expr consequent;
  public final Expr alternate;

  /** How many come before this one in a chain such as {@code a ? b : c ? d : e}. */
  private final int position;

  public Conditional(Span span, Expr test, Expr consequent, Expr alternate, int position) {
    super(span);
    this.test = test;
    this.consequent = consequent;
    this.alternate = alternate;
    this.position = position;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    if (position < LONGEST_TRACED) {
      return begin(ops).conditional(ops, test.in(scope), consequent.in(scope), alternate.in(scope));
    }
    Expr rest = this;
    while (rest instanceof Conditional arm && arm.position > 0) {
      JsValue holds =
          begin(ops)
              .conditional(
                  ops, arm.test.in(scope), Operand.of(JsValue.TRUE), Operand.of(JsValue.FALSE));
      rest = holds.equals(JsValue.TRUE) ? arm.consequent : arm.alternate;
    }
    return rest.value(ops, scope);
  }
}
