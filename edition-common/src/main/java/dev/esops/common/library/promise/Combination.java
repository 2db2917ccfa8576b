package dev.esops.common.library.promise;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.BuiltinClosure;
import dev.esops.common.realm.ErrorObject;
import dev.esops.common.realm.Iteration;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call of {@code Promise.all}, {@code allSettled}, {@code any} or {@code race}. */
final class Combination {
  enum Kind {
    ALL,
    ALL_SETTLED,
    ANY,
    RACE;

    JsValue combine(BuiltinCall in) {
      Combination combination = new Combination(in, this);
      combination.capability.rejectIfThrows(in.ops(), () -> combination.start(in));
      return combination.capability.promise;
    }
  }

  private static final JsString RESOLVE = JsValue.of("resolve");
  private static final SharedShape FULFILLED = SharedShape.of("status", "value");
  private static final SharedShape REJECTED = SharedShape.of("status", "reason");

  private final Kind kind;
  private final JsObject constructor;
  private final PromiseCapability capability;

  /** Null for an element that has not settled. */
  private final List<@Nullable JsValue> results = new ArrayList<>();

  /** How many have not settled, and one more until all have been met. */
  private int remaining = 1;

  private Combination(BuiltinCall in, Kind kind) {
    this.kind = kind;
    this.capability = PromiseCapability.of(in.ops(), in.self());
    this.constructor = (JsObject) in.self();
  }

  private void start(BuiltinCall in) {
    Operations ops = in.ops();
    JsValue early = in.has(LibraryRule.RESOLVE_READ_BEFORE_ITERATOR) ? resolver(in) : null;
    Iteration elements = Iteration.open(ops, in.arg(0));
    JsValue resolve =
        early != null || !in.has(LibraryRule.RESOLVE_READ_ONCE) ? early : resolver(in, elements);
    elements.forEach(
        element ->
            watch(
                ops,
                resolve != null
                    ? Perform.call(ops, resolve, constructor, element)
                    : Perform.invoke(ops, constructor, RESOLVE, element)));
    if (kind == Kind.ANY && remaining == 1 && !in.has(LibraryRule.ANY_CALLS_REJECT)) {
      remaining = 0;
      throw JsException.throwing(ops, aggregate(ops));
    }
    countDown(ops);
  }

  /** GetPromiseResolve. */
  private JsValue resolver(BuiltinCall in) {
    return in.callable(Perform.get(in.ops(), constructor, RESOLVE));
  }

  private JsValue resolver(BuiltinCall in, Iteration opened) {
    try {
      return resolver(in);
    } catch (JsException thrown) {
      opened.closeQuietly();
      throw thrown;
    }
  }

  private void watch(Operations ops, JsValue promise) {
    int index = results.size();
    if (kind != Kind.RACE) {
      ops.budget().allocate(Budget.OBJECT_BYTES / 2, this);
      results.add(null);
      remaining++;
    }
    PromiseMethods.invokeThen(
        ops,
        promise,
        kind == Kind.ALL || kind == Kind.ALL_SETTLED
            ? collector(ops, index, /* fulfilled= */ true)
            : capability.resolveFunction(ops),
        kind == Kind.ANY || kind == Kind.ALL_SETTLED
            ? collector(ops, index, /* fulfilled= */ false)
            : capability.rejectFunction(ops));
  }

  private JsFunction collector(Operations maker, int index, boolean fulfilled) {
    return new BuiltinClosure(
        maker,
        1,
        (ops, given) -> {
          if (results.get(index) != null) {
            return JsValue.UNDEFINED;
          }
          results.set(
              index, kind == Kind.ALL_SETTLED ? report(ops, fulfilled, given.at(0)) : given.at(0));
          return countDown(ops);
        });
  }

  private JsValue countDown(Operations ops) {
    if (kind == Kind.RACE || --remaining > 0) {
      return JsValue.UNDEFINED;
    }
    return kind == Kind.ANY
        ? capability.reject(ops, aggregate(ops))
        : capability.resolve(ops, resultsAsArray(ops));
  }

  private JsObject aggregate(Operations ops) {
    JsObject error = ops.realm().newError(ErrorType.AGGREGATE, "All promises were rejected");
    ops.budget().allocate(ErrorObject.BYTES, error);
    Perform.definePropertyOrThrow(
        ops, error, JsValue.of("errors"), PropertyDescriptor.hidden(resultsAsArray(ops)));
    return error;
  }

  private JsObject resultsAsArray(Operations ops) {
    return Perform.createArrayFromList(
        ops, results.stream().<JsValue>map(Objects::requireNonNull).toList());
  }

  private static JsObject report(Operations ops, boolean fulfilled, JsValue outcome) {
    return Slots.newObject(
        ops,
        fulfilled ? FULFILLED : REJECTED,
        JsValue.of(fulfilled ? "fulfilled" : "rejected"),
        outcome);
  }
}
