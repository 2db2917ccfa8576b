package dev.esops.common.library.promise;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.species;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.SharedShape;
import java.util.List;

/** {@code Promise}, and its functions that make one promise. */
public final class PromiseConstructor {
  public static final Blueprint PROMISE =
      Blueprint.constructor(
          "Promise",
          1,
          in -> {
            throw in.typeError("Promise must be called with new");
          },
          PromiseConstructor::construct,
          PromiseConstructor::members);

  private static final JsString CONSTRUCTOR = JsValue.of("constructor");
  private static final SharedShape RESOLVERS = SharedShape.of("promise", "resolve", "reject");

  private PromiseConstructor() {}

  private static List<Declaration> members() {
    return List.of(
        prototype(PromiseMethods.PROTOTYPE),
        method("all", 1, 2015, Combination.Kind.ALL::combine),
        method("allSettled", 1, 2020, Combination.Kind.ALL_SETTLED::combine),
        method("any", 1, 2021, Combination.Kind.ANY::combine),
        method("race", 1, 2015, Combination.Kind.RACE::combine),
        method("reject", 1, 2015, PromiseConstructor::reject),
        method("resolve", 1, 2015, in -> resolve(in.ops(), in.object(in.self()), in.arg(0))),
        method("try", 1, 2025, PromiseConstructor::attempt),
        method("withResolvers", 0, 2024, PromiseConstructor::withResolvers),
        species(2015));
  }

  static JsFunction own(Operations ops) {
    return (JsFunction) ((StandardRealm) ops.realm()).object(PROMISE);
  }

  static boolean isOwn(Operations ops, JsValue constructor) {
    return own(ops).equals(constructor);
  }

  /** PromiseResolve. */
  static JsObject resolve(Operations ops, JsObject constructor, JsValue value) {
    if (value instanceof PromiseObject promise && isMadeBy(ops, promise, constructor)) {
      return promise;
    }
    PromiseCapability capability = PromiseCapability.of(ops, constructor);
    capability.resolve(ops, value);
    return capability.promise;
  }

  static boolean isMadeBy(Operations ops, PromiseObject promise, JsObject constructor) {
    return ops.sameValue(Perform.get(ops, promise, CONSTRUCTOR), constructor);
  }

  private static JsValue construct(BuiltinCall in) {
    JsFunction executor = in.function(0);
    PromiseObject promise =
        PromiseObject.create(in.ops(), in.prototypeFor(PromiseMethods.PROTOTYPE));
    new PromiseCapability(promise).handTo(in.ops(), executor, JsValue.UNDEFINED);
    return promise;
  }

  private static JsValue reject(BuiltinCall in) {
    PromiseCapability capability = PromiseCapability.of(in.ops(), in.self());
    capability.reject(in.ops(), in.arg(0));
    return capability.promise;
  }

  private static JsValue attempt(BuiltinCall in) {
    PromiseCapability capability = PromiseCapability.of(in.ops(), in.self());
    capability.settleBy(
        in.ops(), () -> Perform.call(in.ops(), in.arg(0), JsValue.UNDEFINED, in.argumentsFrom(1)));
    return capability.promise;
  }

  private static JsValue withResolvers(BuiltinCall in) {
    PromiseCapability capability = PromiseCapability.of(in.ops(), in.self());
    return in.newObject(
        RESOLVERS,
        capability.promise,
        capability.resolveFunction(in.ops()),
        capability.rejectFunction(in.ops()));
  }
}
