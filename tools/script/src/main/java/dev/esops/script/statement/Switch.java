package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code switch}, whose cases share one scope. */
public record Switch(Expr subject, List<Case> cases, Layout layout, Jump exit)
    implements Statement {
  /** One {@code case}, or without a selector the {@code default}. */
  public record Case(@Nullable Expr selector, List<Statement> statements) {}

  @Override
  public @Nullable Jump execute(Operations ops, Scope outer, Completion completion) {
    JsValue input = subject.value(ops, outer);
    Scope scope = layout.enter(ops, outer);
    completion.open();
    for (int i = firstToRun(ops, scope, input); i < cases.size(); i++) {
      ops.budget().spend(1);
      Jump jump = Statement.executeAll(cases.get(i).statements, ops, scope, completion);
      if (jump != null) {
        return jump.equals(exit) ? null : jump;
      }
    }
    return null;
  }

  private int firstToRun(Operations ops, Scope scope, JsValue input) {
    int fallback = cases.size();
    for (int i = 0; i < cases.size(); i++) {
      Expr selector = cases.get(i).selector;
      if (selector == null) {
        fallback = i;
      } else if (ops.strictlyEqual(input, selector.value(ops, scope))) {
        return i;
      }
    }
    return fallback;
  }
}
