package dev.esops.common.library.promise;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ErrorObject;
import org.jspecify.annotations.Nullable;

/** The body of a generator, async function or module, which the evaluator can pause. */
public interface Coroutine {
  /** Why it last stopped. */
  enum Pause {
    /** The value is a promise from {@link Await#promiseFor}. */
    AWAIT,
    YIELD,
    /** The value is a result object of the iterator that {@code yield*} stands in for. */
    DELEGATE,
    END
  }

  /** What it goes on with: a value, an exception, or an order to return the value. */
  record Resumption(JsValue value, @Nullable JsException thrown, boolean returns) {
    public static final Resumption START = of(JsValue.UNDEFINED);

    public static Resumption of(JsValue value) {
      return new Resumption(value, null, false);
    }

    public static Resumption throwing(Operations ops, JsValue value) {
      return new Resumption(value, ErrorObject.throwing(ops, value), false);
    }

    public static Resumption returning(JsValue value) {
      return new Resumption(value, null, true);
    }

    /** How an {@code await} of this promise goes on. */
    public static Resumption after(Operations ops, PromiseObject settled) {
      return new Resumption(settled.result(), settled.rejection(ops), false);
    }

    public boolean isAbrupt() {
      return thrown != null || returns;
    }
  }

  /** Runs to the next pause, and gives its value. An exception ends it. */
  JsValue resume(Operations ops, Resumption resumption);

  Pause pause();
}
