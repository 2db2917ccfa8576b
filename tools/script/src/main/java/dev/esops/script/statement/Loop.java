package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Lowering;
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
    for (boolean tests = testsFirst;
        !tests || test == null || test.test(ops, scope);
        tests = true) {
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

  @Override
  public Statement fast(Lowering lowering) {
    Statement fastStart = lowering.statement(start);
    int mark = lowering.mark();
    // The test also runs once without a turn to pay for it.
    Node fastTest = test == null ? null : lowering.branch(test);
    return new Loop(
        layout,
        fastStart,
        fastTest,
        lowering.optional(update),
        testsFirst,
        body.fast(lowering, mark));
  }
}
