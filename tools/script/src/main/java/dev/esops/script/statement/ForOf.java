package dev.esops.script.statement;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Iteration;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/**
 * {@code for (target of subject)}, which closes its iterator when it is left early. One that {@code
 * awaits} is always lowered.
 */
public record ForOf(LoopTarget target, Node subject, LoopBody body, boolean awaits)
    implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    JsValue before = completion.get();
    Iteration iteration = Iteration.open(ops, subject.value(ops, target.headScope(ops, scope)));
    Tracer tracer = Internals.ACCESS.tracer(ops);
    int depth = tracer == null ? 0 : tracer.depth();
    completion.open();
    for (JsValue value = iteration.nextInLoop(); value != null; value = iteration.nextInLoop()) {
      Object jump;
      try {
        jump = body.turn(ops, target.receive(ops, scope, value), completion, before);
      } catch (JsException thrown) {
        if (tracer != null) {
          tracer.caught(depth, thrown);
        }
        iteration.closeQuietly();
        throw thrown;
      }
      if (jump != null) {
        iteration.close();
        return body.beyondLoop(jump);
      }
    }
    return null;
  }
}
