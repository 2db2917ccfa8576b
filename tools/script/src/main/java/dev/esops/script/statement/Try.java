package dev.esops.script.statement;

import dev.esops.JsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Attempt;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.ObjectScope;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/** {@code try}. It sees only what a script can throw: a limit or a refusal runs neither part. */
public record Try(
    Statement body, @Nullable Catch handler, @Nullable Statement finalizer, Rethrows rethrows)
    implements Statement {
  /** A {@code catch}. With a name but an empty layout, its scope is an object. */
  public record Catch(@Nullable JsString name, Layout layout, Statement body) {
    private Scope enter(Operations ops, Scope outer, JsException thrown, Rethrows rethrows) {
      if (name == null) {
        return outer;
      }
      if (layout.isEmpty()) {
        return ObjectScope.ofCatch(ops, outer, name, rethrows.caught(ops, outer, thrown));
      }
      LocalScope scope = (LocalScope) layout.enter(ops, outer);
      scope.initialize(0, rethrows.caught(ops, outer, thrown));
      return scope;
    }
  }

  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    int depth = tracer == null ? 0 : tracer.depth();
    JsValue before = completion.get();
    Object jump = null;
    JsException pending = null;
    try {
      jump = body.execute(ops, scope, restarted(completion, before));
    } catch (JsException thrown) {
      pending = caught(ops, depth, thrown);
    }
    if (pending != null && handler != null) {
      try {
        jump =
            handler.body.execute(
                ops, handler.enter(ops, scope, pending, rethrows), restarted(completion, before));
        pending = null;
      } catch (JsException thrown) {
        pending = caught(ops, depth, thrown);
      }
    }
    if (finalizer != null) {
      JsValue result = completion.get();
      Object overriding = finalizer.execute(ops, scope, restarted(completion, before));
      if (overriding != null) {
        return overriding;
      }
      completion.set(result);
    }
    if (pending != null) {
      throw pending;
    }
    return jump;
  }

  private static Completion restarted(Completion completion, @Nullable JsValue before) {
    completion.set(before);
    completion.open();
    return completion;
  }

  private static JsException caught(Operations ops, int depth, JsException thrown) {
    ops.budget().spend(Attempt.WORK_OF_CATCHING);
    Tracer tracer = Internals.ACCESS.tracer(ops);
    if (tracer != null) {
      tracer.caught(depth, thrown);
    }
    return thrown;
  }
}
