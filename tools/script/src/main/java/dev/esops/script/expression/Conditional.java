package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Choices;
import dev.esops.spi.Operand;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;

/** {@code test ? consequent : alternate}. */
public final class Conditional extends Expr {
  /** A trace shows no deeper, so the rest of a longer chain is tried in a loop. */
  private static final int LONGEST_TRACED = 200;

  private final Expr test;
  private final Expr consequent;
  private final Expr alternate;

  /** How many come before this one in a chain such as {@code a ? b : c ? d : e}. */
  private final int place;

  public Conditional(Span span, Expr test, Expr consequent, Expr alternate, int place) {
    super(span);
    this.test = test;
    this.consequent = consequent;
    this.alternate = alternate;
    this.place = place;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    if (place < LONGEST_TRACED) {
      return begin(ops).conditional(ops, test.in(scope), consequent.in(scope), alternate.in(scope));
    }
    Expr rest = this;
    while (rest instanceof Conditional arm && arm.place > 0) {
      JsValue holds =
          begin(ops)
              .conditional(
                  ops, arm.test.in(scope), Operand.of(JsValue.TRUE), Operand.of(JsValue.FALSE));
      rest = holds.equals(JsValue.TRUE) ? arm.consequent : arm.alternate;
    }
    return rest.value(ops, scope);
  }

  @Override
  public Node fast(Lowering lowering) {
    List<Node> tests = new ArrayList<>(1);
    List<Node> results = new ArrayList<>(1);
    Expr last = this;
    for (; last instanceof Conditional arm; last = arm.alternate) {
      tests.add(lowering.alternative(results.size(), arm.test));
      results.add(lowering.alternative(results.size(), arm.consequent));
    }
    return new Choices.FirstOf(tests, results, lowering.branch(last));
  }
}
