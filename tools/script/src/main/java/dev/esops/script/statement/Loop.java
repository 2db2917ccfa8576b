package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.CodeGenerator;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Heat;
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
 * @param handover what takes over a long run of the fast form
 */
public record Loop(
    Layout layout,
    Statement start,
    @Nullable Node test,
    @Nullable Node update,
    boolean testsFirst,
    LoopBody body,
    @Nullable Handover handover)
    implements Statement {
  /** The generated code for the rest of a loop, made when one run first takes many turns. */
  public static final class Handover {
    private @Nullable CodeGenerator generator;
    private @Nullable Statement rest;

    private Handover(CodeGenerator generator) {
      this.generator = generator;
    }

    private @Nullable Statement restOf(Loop loop, Completion completion) {
      CodeGenerator waiting = generator;
      if (waiting != null) {
        generator = null;
        rest = waiting.restOf(loop, completion != Completion.IGNORED);
      }
      return rest;
    }
  }

  public Loop(
      Layout layout,
      Statement start,
      @Nullable Node test,
      @Nullable Node update,
      boolean testsFirst,
      LoopBody body) {
    this(layout, start, test, update, testsFirst, body, null);
  }

  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    JsValue before = completion.get();
    Scope scope = layout.enter(ops, outer);
    start.execute(ops, scope, Completion.IGNORED);
    completion.open();
    scope = layout.nextTurn(ops, scope);
    for (long turns = 0;
        (turns == 0 && !testsFirst) || test == null || test.test(ops, scope);
        turns++) {
      Object jump = body.turn(ops, scope, completion, before);
      if (jump != null) {
        return body.beyondLoop(jump);
      }
      scope = layout.nextTurn(ops, scope);
      if (update != null) {
        update.value(ops, scope);
      }
      Statement rest =
          (turns == Heat.HOT && handover != null) ? handover.restOf(this, completion) : null;
      if (rest != null) {
        return rest.execute(ops, scope, completion);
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
    Node fastUpdate = update == null ? null : lowering.value(update);
    CodeGenerator generator = lowering.generator();
    return new Loop(
        layout,
        fastStart,
        fastTest,
        fastUpdate,
        testsFirst,
        body.fast(lowering, mark),
        generator == null ? null : new Handover(generator));
  }
}
