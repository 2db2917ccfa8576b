package dev.esops.script.eval;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.library.promise.Coroutine;
import dev.esops.internal.Internals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.script.ir.Frame;
import dev.esops.script.ir.Interpreter;
import dev.esops.script.ir.Routine;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/** A generator's, async function's or module's frame, between the times that it runs. */
public final class PausedFrame implements Coroutine, Copyable {
  private final Realm realm;
  private final Code code;
  private final @Nullable ScriptFunction function;
  private final Frame frame;
  private final boolean stepwise;
  private Pause pause = Pause.YIELD;

  PausedFrame(
      Operations ops, Code code, @Nullable ScriptFunction function, Frame frame, boolean stepwise) {
    this.realm = ops.realm();
    this.code = code;
    this.function = function;
    this.frame = frame;
    this.stepwise = stepwise;
  }

  private PausedFrame(PausedFrame original, Copier copier) {
    this.realm = copier.of(original.realm);
    this.code = original.code;
    this.function = copier.ofNullable(original.function);
    this.frame = copier.of(original.frame);
    this.stepwise = original.stepwise;
    this.pause = original.pause;
  }

  @Override
  public PausedFrame copy(Copier copier) {
    return new PausedFrame(this, copier);
  }

  @Override
  public JsValue resume(Operations ops, Resumption resumption) {
    if (Internals.ACCESS.realmIfMade(ops) != realm) {
      return Internals.ACCESS.visit(
          ops, realm, Routine.NO_ARGUMENTS, home -> resume(home, resumption));
    }
    if (!ops.budget().enterInPlace()) {
      throw CallFailures.tooDeep(ops);
    }
    try {
      return run(ops, resumption);
    } catch (EsopsException | StackOverflowError failure) {
      throw function != null
          ? CallFailures.leaving(ops, function, failure)
          : code.leaving(ops, failure);
    } finally {
      ops.budget().leave();
    }
  }

  @Override
  public Pause pause() {
    return pause;
  }

  /** As {@link #resume}, within a call that keeps the limits. */
  JsValue run(Operations ops, Resumption resumption) {
    pause = Pause.END;
    JsValue value = Interpreter.resume(stepwise ? ops : code.withoutSteps(ops), frame, resumption);
    pause = frame.pause();
    return value;
  }
}
