package dev.esops.script.statement;

import dev.esops.JsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.ObjectScope;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.trace.Tracer;
import org.jspecify.annotations.Nullable;

/** {@code try}. It sees only what a script can throw: a limit or a refusal runs neither part. */
public record Try(Statement body, @Nullable Catch handler, @Nullable Statement finalizer)
    implements Statement {
  /** Making and throwing an exception takes about as long as this many expressions. */
  private static final int WORK_OF_CATCHING = 150;

  /** A {@code catch}. With a name but an empty layout, its scope is an object. */
  public record Catch(@Nullable JsString name, Layout layout, Statement body) {
    private Scope enter(Operations ops, Scope outer, JsException thrown) {
      if (name == null) {
        return outer;
      }
      Scope scope =
          layout.isEmpty() ? ObjectScope.ofNewObject(ops, outer) : layout.enter(ops, outer);
      scope.initialize(ops, name, thrown.value(ops));
      return scope;
    }
  }

  @Override
  public @Nullable Jump execute(Operations ops, Scope scope, Completion completion) {
    Tracer tracer = ops.tracer();
    int depth = tracer == null ? 0 : tracer.depth();
    JsValue before = completion.value;
    Jump jump = null;
    JsException pending = null;
    try {
      jump = runPart(body, ops, scope, completion, before);
    } catch (JsException thrown) {
      pending = caught(ops, depth, thrown);
    }
    if (pending != null && handler != null) {
      try {
        jump = runPart(handler.body, ops, handler.enter(ops, scope, pending), completion, before);
        pending = null;
      } catch (JsException thrown) {
        pending = caught(ops, depth, thrown);
      }
    }
    if (finalizer != null) {
      JsValue result = completion.value;
      Jump overriding = runPart(finalizer, ops, scope, completion, before);
      if (overriding != null) {
        return overriding;
      }
      completion.value = result;
    }
    if (pending != null) {
      throw pending;
    }
    return jump;
  }

  private static @Nullable Jump runPart(
      Statement part,
      Operations ops,
      Scope scope,
      Completion completion,
      @Nullable JsValue before) {
    completion.value = before;
    completion.open();
    return part.execute(ops, scope, completion);
  }

  private static JsException caught(Operations ops, int depth, JsException thrown) {
    ops.budget().spend(WORK_OF_CATCHING);
    Tracer tracer = ops.tracer();
    if (tracer != null) {
      tracer.caught(depth, thrown);
    }
    return thrown;
  }
}
