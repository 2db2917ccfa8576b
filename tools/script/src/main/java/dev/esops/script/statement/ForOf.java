package dev.esops.script.statement;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Iteration;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/** {@code for (target of subject)}, which closes its iterator when it is left early. */
public record ForOf(LoopTarget target, Node subject, LoopBody body) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    JsValue before = completion.get();
    Iteration iteration = open(ops, subject.value(ops, target.headScope(ops, scope)));
    Tracer tracer = Internals.ACCESS.tracer(ops);
    int depth = tracer == null ? 0 : tracer.depth();
    completion.open();
    for (JsValue value = iteration.next(); value != null; value = iteration.next()) {
      Object jump;
      try {
        jump = body.turn(ops, target.receive(ops, scope, value), completion, before);
      } catch (JsException thrown) {
        if (tracer != null) {
          tracer.caught(depth, thrown);
        }
        throw abandon(thrown, iteration);
      }
      if (jump != null) {
        iteration.close();
        return body.beyondLoop(jump);
      }
    }
    return null;
  }

  @Override
  public Statement fast(Lowering lowering) {
    Node fastSubject = lowering.value(subject);
    int mark = lowering.mark();
    return new ForOf(target.fast(lowering), fastSubject, body.fast(lowering, mark));
  }

  public static Iteration open(Operations ops, JsValue iterable) {
    return Iteration.open(ops, iterable);
  }

  /**
   * Closes the iteration that an exception is leaving, unless that has been done; gives the
   * exception.
   */
  public static JsException abandon(JsException thrown, @Nullable Iteration iteration) {
    if (iteration != null) {
      iteration.closeQuietly();
    }
    return thrown;
  }
}
