package dev.esops.script.eval;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.library.generator.AsyncGeneratorObject;
import dev.esops.common.library.generator.FunctionKind;
import dev.esops.common.library.generator.GeneratorObject;
import dev.esops.common.library.promise.Await;
import dev.esops.common.library.promise.Coroutine;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/** A generator function or an async function, whose call makes a frame that outlives it. */
final class PausingFunction extends ScriptFunction {
  PausingFunction(
      Operations ops,
      FunctionCode code,
      Scope scope,
      @Nullable JsString name,
      @Nullable JsObject homeObject) {
    super(ops, code, scope, name, homeObject);
  }

  private PausingFunction(PausingFunction original, Copier copier) {
    super(original, copier);
  }

  @Override
  public PausingFunction copy(Copier copier) {
    return new PausingFunction(this, copier);
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    return isForeignTo(ops)
        ? invokeAtHome(ops, self, arguments)
        : start(ops, code.code.start(ops, this, this, self, arguments));
  }

  /** Where a generator function works with {@code new}, its body has no {@code this}. */
  @Override
  protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    if (isForeignTo(ops) || !isConstructor()) {
      return super.instantiate(ops, arguments, newTarget);
    }
    FunctionScope call = enterConstruction(ops, null, arguments, newTarget);
    return start(ops, code.code.start(ops, this, call, UNDEFINED, arguments));
  }

  private JsObject start(Operations ops, PausedFrame body) {
    FunctionKind kind = code.functionKind();
    if (kind == FunctionKind.ASYNC) {
      return Await.start(ops, body);
    }
    body.run(ops, Coroutine.Resumption.START);
    JsObject prototype =
        prototypeProperty() instanceof JsObject own
            ? own
            : ((StandardRealm) ops.realm()).object(kind.generatorPrototype());
    JsObject generator =
        kind == FunctionKind.GENERATOR
            ? new GeneratorObject(prototype, body)
            : new AsyncGeneratorObject(prototype, body);
    ops.budget().allocate(3 * Budget.OBJECT_BYTES, generator);
    return generator;
  }
}
