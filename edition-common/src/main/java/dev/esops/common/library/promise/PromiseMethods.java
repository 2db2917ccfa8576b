package dev.esops.common.library.promise;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Attempt;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.BuiltinClosure;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.ErrorObject;
import dev.esops.internal.jobs.Jobs;
import java.util.List;
import java.util.function.BiFunction;

/** {@code Promise.prototype}. */
public final class PromiseMethods {
  public static final Blueprint PROTOTYPE =
      Blueprint.object("Promise.prototype", PromiseMethods::members);

  static final Declaration.Method THEN = method("then", 2, 2015, PromiseMethods::then);

  private PromiseMethods() {}

  private static List<Declaration> members() {
    return List.of(
        constructor(() -> PromiseConstructor.PROMISE),
        THEN,
        method(
            "catch", 1, 2015, in -> invokeThen(in.ops(), in.self(), JsValue.UNDEFINED, in.arg(0))),
        method("finally", 1, 2018, PromiseMethods::lastly),
        tag("Promise", 2015));
  }

  static JsValue invokeThen(Operations ops, JsValue promise, JsValue... handlers) {
    return Perform.invoke(ops, promise, PromiseObject.THEN, handlers);
  }

  private static JsValue then(BuiltinCall in) {
    if (!(in.self() instanceof PromiseObject promise)) {
      throw in.wrongReceiver("Promise");
    }
    Operations ops = in.ops();
    PromiseCapability derived =
        promise.isPlain(ops)
            ? new PromiseCapability(PromiseObject.create(ops, promise.getPrototypeOf(ops)))
            : PromiseCapability.of(ops, speciesOf(ops, promise));
    JsValue onFulfilled = Perform.isCallable(ops, in.arg(0)) ? in.arg(0) : JsValue.UNDEFINED;
    JsValue onRejected = Perform.isCallable(ops, in.arg(1)) ? in.arg(1) : JsValue.UNDEFINED;
    promise.then(ops, new Handlers(onFulfilled, onRejected, derived));
    return derived.promise;
  }

  /** NewPromiseReactionJob. */
  private record Handlers(JsValue onFulfilled, JsValue onRejected, PromiseCapability derived)
      implements PromiseObject.Reaction {
    @Override
    public Jobs.Kind kind() {
      return Jobs.Kind.CALLBACK;
    }

    @Override
    public void react(Operations ops, PromiseObject settled) {
      // Only a script's own resolving functions can throw here. The text has the host report that.
      JsException lost = Attempt.of(ops, () -> handle(ops, settled));
      if (lost != null) {
        PromiseObject.create(ops, null).reject(ops, lost);
      }
    }

    private void handle(Operations ops, PromiseObject settled) {
      JsValue handler = settled.isRejected() ? onRejected : onFulfilled;
      if (handler.isUndefined()) {
        derived.adopt(ops, settled);
      } else {
        derived.settleBy(
            ops, () -> Perform.call(ops, handler, JsValue.UNDEFINED, settled.result()));
      }
    }
  }

  private static JsValue lastly(BuiltinCall in) {
    Operations ops = in.ops();
    JsObject promise = in.object(in.self());
    JsFunction species = speciesOf(ops, promise);
    JsValue action = in.arg(0);
    if (!Perform.isCallable(ops, action)) {
      return invokeThen(ops, promise, action, action);
    }
    return invokeThen(
        ops,
        promise,
        after(ops, action, species, (later, value) -> value),
        after(
            ops,
            action,
            species,
            (later, reason) -> {
              throw ErrorObject.throwing(later, reason);
            }));
  }

  /** A handler that runs the action, waits for its result, and then passes the outcome on. */
  private static JsFunction after(
      Operations maker,
      JsValue action,
      JsFunction species,
      BiFunction<Operations, JsValue, JsValue> passOn) {
    return new BuiltinClosure(
        maker,
        1,
        (ops, outcome) ->
            invokeThen(
                ops,
                PromiseConstructor.resolve(
                    ops, species, Perform.call(ops, action, JsValue.UNDEFINED)),
                new BuiltinClosure(ops, 0, (later, none) -> passOn.apply(later, outcome.at(0)))));
  }

  private static JsFunction speciesOf(Operations ops, JsObject promise) {
    return Perform.speciesConstructor(ops, promise, PromiseConstructor.own(ops));
  }
}
