package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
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
    @Nullable Node test,
    @Nullable Node update,
    boolean testsFirst,
    LoopBody body)
    implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    JsValue before = completion.get();
    Scope scope = layout.enter(ops, outer);
    start.execute(ops, scope, Completion.IGNORED);
    completion.open();
    scope = layout.nextTurn(ops, scope);
    for (boolean first = !testsFirst;
        first || test == null || test.test(ops, scope);
        first = false) {
      Object jump = body.turn(ops, scope, completion, before);
      if (jump != null) {
        return body.beyondLoop(jump);
      }
      scope = layout.nextTurn(ops, scope);
      if (update != null) {
        update.value(ops, scope);
      }
    }
    return null;
  }
}
