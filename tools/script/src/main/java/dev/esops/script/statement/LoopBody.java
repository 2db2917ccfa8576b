package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/** The body of a loop, with the targets of the {@code break} and {@code continue} that mean it. */
public record LoopBody(Statement statement, Jump exit, Jump next) {
  /**
   * Runs one turn, and gives the jump that ends the loop, if any.
   *
   * @param before the completion value from before the loop
   */
  @Nullable Object turn(
      Operations ops, Scope scope, Completion completion, @Nullable JsValue before) {
    ops.budget().spend(1);
    JsValue earlierTurns = completion.get();
    completion.set(null);
    Object jump = statement.execute(ops, scope, completion);
    boolean goesOn = jump == null || jump == next;
    if (completion.get() == null) {
      // In the older editions, a jump to an outer statement forgets the values of earlier turns.
      boolean keeps = goesOn || jump == exit || completion.defaultsToUndefined;
      completion.set(keeps ? earlierTurns : before);
    }
    return goesOn ? null : jump;
  }

  /** What is left of a jump once the loop has ended. */
  @Nullable Object beyondLoop(Object jump) {
    return jump == exit ? null : jump;
  }
}
