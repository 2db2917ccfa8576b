package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/**
 * {@code for (;;)}, {@code while} and {@code do}.
 *
 * @param layout the names that the head declares with {@code let} or {@code const}
 * @param testsFirst false for {@code do}
 */
public record Loop(
    Layout layout,
    Statement start,
    @Nullable Expr test,
    @Nullable Expr update,
    boolean testsFirst,
    LoopBody body)
    implements Statement {
  @Override
  public @Nullable Jump execute(Operations ops, Scope outer, Completion completion) {
    JsValue before = completion.value;
    Scope scope = layout.enter(ops, outer);
    start.execute(ops, scope, completion);
    completion.value = before;
    completion.open();
    scope = nextTurn(ops, scope);
    if (testsFirst && !holds(ops, scope)) {
      return null;
    }
    do {
      Jump jump = body.turn(ops, scope, completion, before);
      if (jump != null) {
        return body.beyondLoop(jump);
      }
      scope = nextTurn(ops, scope);
      if (update != null) {
        update.value(ops, scope);
      }
    } while (holds(ops, scope));
    return null;
  }

  private boolean holds(Operations ops, Scope scope) {
    return test == null || test.isTruthy(ops, scope);
  }

  private Scope nextTurn(Operations ops, Scope scope) {
    return layout.isEmpty() ? scope : scope.nextTurn(ops);
  }
}
