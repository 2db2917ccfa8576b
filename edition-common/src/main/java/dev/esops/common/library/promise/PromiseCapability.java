package dev.esops.common.library.promise;

import dev.esops.Arguments;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Attempt;
import dev.esops.common.realm.BuiltinClosure;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A promise with the two functions that settle it. For one of our own promises they are made only
 * if a script is to have them.
 */
final class PromiseCapability {
  final JsObject promise;

  /** The promise, until it has been resolved; always null if a script supplied the functions. */
  private @Nullable PromiseObject unresolved;

  private final boolean isOwn;
  private JsValue resolve = JsValue.UNDEFINED;
  private JsValue reject = JsValue.UNDEFINED;

  /** CreateResolvingFunctions. */
  PromiseCapability(PromiseObject promise) {
    this.promise = promise;
    this.unresolved = promise;
    this.isOwn = true;
  }

  private PromiseCapability(Operations ops, JsFunction constructor) {
    this.isOwn = false;
    this.promise = Perform.construct(ops, constructor, new BuiltinClosure(ops, 2, this::receive));
    if (!Perform.isCallable(ops, resolve) || !Perform.isCallable(ops, reject)) {
      throw ops.error(
          ErrorType.TYPE, "A promise's constructor must give its executor two functions");
    }
  }

  /** NewPromiseCapability. */
  static PromiseCapability of(Operations ops, JsValue constructor) {
    if (PromiseConstructor.isOwn(ops, constructor) && Dispatch.isDirect(ops)) {
      return new PromiseCapability(PromiseObject.create(ops));
    }
    if (!Perform.isConstructor(ops, constructor)) {
      throw ops.error(
          ErrorType.TYPE, Printing.brief(constructor) + " is not a constructor of promises");
    }
    return new PromiseCapability(ops, (JsFunction) constructor);
  }

  JsValue resolve(Operations ops, JsValue value) {
    return isOwn
        ? once(own -> own.resolve(ops, value))
        : Perform.call(ops, resolve, JsValue.UNDEFINED, value);
  }

  JsValue reject(Operations ops, JsValue reason) {
    return isOwn
        ? once(own -> own.reject(ops, reason))
        : Perform.call(ops, reject, JsValue.UNDEFINED, reason);
  }

  /** Settles as another promise has. */
  void adopt(Operations ops, PromiseObject settled) {
    if (isOwn) {
      once(own -> own.adopt(ops, settled));
    } else if (settled.isRejected()) {
      reject(ops, settled.result());
    } else {
      resolve(ops, settled.result());
    }
  }

  /** IfAbruptRejectPromise; false if the steps threw. */
  boolean rejectIfThrows(Operations ops, Runnable steps) {
    JsException failure = Attempt.of(ops, steps);
    if (failure != null && isOwn) {
      once(own -> own.reject(ops, failure));
    } else if (failure != null) {
      reject(ops, failure.value(ops));
    }
    return failure == null;
  }

  /** Resolves with what the steps give, or rejects with what they throw. */
  void settleBy(Operations ops, Supplier<JsValue> steps) {
    JsValue[] given = {JsValue.UNDEFINED};
    if (rejectIfThrows(ops, () -> given[0] = steps.get())) {
      resolve(ops, given[0]);
    }
  }

  /** Calls an executor, or a {@code then} method, with the two functions. */
  void handTo(Operations ops, JsValue function, JsValue self) {
    rejectIfThrows(
        ops, () -> Perform.call(ops, function, self, resolveFunction(ops), rejectFunction(ops)));
  }

  JsValue resolveFunction(Operations ops) {
    if (resolve.isUndefined()) {
      resolve = new BuiltinClosure(ops, 1, (later, given) -> resolve(later, given.at(0)));
    }
    return resolve;
  }

  JsValue rejectFunction(Operations ops) {
    if (reject.isUndefined()) {
      reject = new BuiltinClosure(ops, 1, (later, given) -> reject(later, given.at(0)));
    }
    return reject;
  }

  private JsValue once(Consumer<PromiseObject> settling) {
    PromiseObject own = unresolved;
    unresolved = null;
    if (own != null) {
      settling.accept(own);
    }
    return JsValue.UNDEFINED;
  }

  private JsValue receive(Operations ops, Arguments functions) {
    if (!resolve.isUndefined() || !reject.isUndefined()) {
      throw ops.error(ErrorType.TYPE, "A promise's executor has already been given its functions");
    }
    resolve = functions.at(0);
    reject = functions.at(1);
    return JsValue.UNDEFINED;
  }
}
