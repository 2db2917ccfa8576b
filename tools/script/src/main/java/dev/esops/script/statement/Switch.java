package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.trace.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code switch}, whose cases share one scope. */
public record Switch(Span place, Node subject, List<Case> cases, Layout layout, Jump exit)
    implements Statement {
  /** One {@code case}, or without a selector the {@code default}. */
  public record Case(@Nullable Node selector, Statement body) {}

  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    JsValue input = subject.value(ops, outer);
    Scope scope = layout.enter(ops, outer);
    completion.open();
    for (int i = firstToRun(ops, scope, input); i < cases.size(); i++) {
      Object jump = cases.get(i).body.execute(ops, scope, completion);
      if (jump != null) {
        return jump == exit ? null : jump;
      }
    }
    return null;
  }

  /** The position of the case to start at, or else the number of cases. */
  private int firstToRun(Operations ops, Scope scope, JsValue input) {
    int fallback = cases.size();
    for (int i = 0; i < cases.size(); i++) {
      Node selector = cases.get(i).selector;
      if (selector == null) {
        fallback = i;
      } else if (matches(ops, input, selector.value(ops, scope))) {
        return i;
      }
    }
    return fallback;
  }

  private boolean matches(Operations ops, JsValue input, JsValue selector) {
    return If.tested(ops, place, ops.strictlyEqual(input, selector));
  }
}
