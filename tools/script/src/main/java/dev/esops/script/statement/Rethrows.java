package dev.esops.script.statement;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ErrorObject;
import dev.esops.internal.Trail;
import dev.esops.script.eval.FunctionScope;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.eval.TopScope;
import dev.esops.spi.Budget;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * Lets an error that is caught and thrown again keep the frames of its first throw.
 *
 * @param script the name of the script that a {@code try} is in
 * @param inFunction whether it is in a function of that script
 */
public record Rethrows(String script, boolean inFunction, Span place) {
  /** What a {@code catch} receives. {@code context} is its function, or else a scope around it. */
  public JsValue caught(Operations ops, Object context, JsException thrown) {
    JsValue value = thrown.value(ops);
    if (value instanceof ErrorObject error && error.firstThrow == null) {
      Trail trail = Trail.of(thrown);
      ScriptFunction function =
          context instanceof Scope scope ? running(scope) : (ScriptFunction) context;
      if (function != null) {
        function.endFrame(trail);
      } else {
        trail.endFrame("", script, place);
      }
      ops.budget().allocate((long) Budget.OBJECT_BYTES * trail.size(), error);
      error.firstThrow = trail;
    }
    return value;
  }

  /** The function whose call this scope is part of; null in a script's own code. */
  private @Nullable ScriptFunction running(Scope scope) {
    Scope call = scope;
    while (inFunction && !(call instanceof FunctionScope || call instanceof TopScope)) {
      call = call.outer(1);
    }
    return inFunction && call instanceof FunctionScope found ? found.function : null;
  }
}
