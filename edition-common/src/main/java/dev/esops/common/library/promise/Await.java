package dev.esops.common.library.promise;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.jobs.Jobs;

/** Waiting for a value, as {@code await} does. */
public final class Await {
  private Await() {}

  /** The promise to wait for. Wrapping one that is a promise already takes two more jobs. */
  public static PromiseObject promiseFor(Operations ops, JsValue value) {
    if (value instanceof PromiseObject promise
        && ((StandardRealm) ops.realm()).has(LibraryRule.AWAIT_REUSES_PROMISES)
        && (promise.isPlain(ops)
            || PromiseConstructor.isMadeBy(ops, promise, PromiseConstructor.own(ops)))) {
      return promise;
    }
    PromiseObject wrapper = PromiseObject.create(ops, null);
    wrapper.resolve(ops, value);
    return wrapper;
  }

  /** AsyncFunctionStart: runs a body until it first waits, and gives the promise of its result. */
  public static PromiseObject start(Operations ops, Coroutine body) {
    AsyncCall call = new AsyncCall(body, PromiseObject.create(ops));
    call.resume(ops, Coroutine.Resumption.START);
    return call.result;
  }

  private record AsyncCall(Coroutine body, PromiseObject result) implements PromiseObject.Reaction {
    @Override
    public void react(Operations ops, PromiseObject settled) {
      resume(ops, Coroutine.Resumption.after(ops, settled));
    }

    @Override
    public Jobs.Kind kind() {
      return Jobs.Kind.AWAIT;
    }

    void resume(Operations ops, Coroutine.Resumption resumption) {
      result.rejectIfThrows(
          ops,
          () -> {
            JsValue value = body.resume(ops, resumption);
            if (body.pause() == Coroutine.Pause.END) {
              result.resolve(ops, value);
            } else {
              ((PromiseObject) value).then(ops, this);
            }
          });
    }
  }
}
