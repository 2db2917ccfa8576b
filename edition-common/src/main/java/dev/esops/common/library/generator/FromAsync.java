package dev.esops.common.library.generator;

import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.library.array.ArrayConstructor;
import dev.esops.common.library.promise.Await;
import dev.esops.common.library.promise.PromiseObject;
import dev.esops.common.realm.Attempt;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.LibraryObject;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One call of {@code Array.fromAsync}. Each method is the part of it between two waits. */
public final class FromAsync {
  private final PromiseObject promise;
  private final JsValue mapper;
  private final JsValue mapperSelf;
  private final JsObject array;

  /** Null for an array-like object. */
  private final @Nullable OpenIterator iterator;

  private final @Nullable JsObject arrayLike;
  private final long length;
  private long index;

  private FromAsync(BuiltinCall in, PromiseObject promise) {
    Operations ops = in.ops();
    this.promise = promise;
    this.mapper = in.arg(1).isUndefined() ? in.arg(1) : in.function(1);
    this.mapperSelf = in.arg(2);
    this.iterator = OpenIterator.asyncIfIterable(ops, in.arg(0));
    this.arrayLike = iterator == null ? ops.toObject(in.arg(0)) : null;
    this.length = arrayLike == null ? 0 : Perform.lengthOfArrayLike(ops, arrayLike);
    JsFunction constructor =
        (JsFunction)
            (Perform.isConstructor(ops, in.self())
                ? in.self()
                : in.realm().object(ArrayConstructor.ARRAY));
    this.array =
        iterator != null
            ? Perform.construct(ops, constructor)
            : Perform.construct(ops, constructor, JsValue.of((double) length));
  }

  public static JsValue start(BuiltinCall in) {
    PromiseObject promise = PromiseObject.create(in.ops());
    promise.rejectIfThrows(in.ops(), () -> new FromAsync(in, promise).fetch(in.ops()));
    return promise;
  }

  private void fetch(Operations ops) {
    if (iterator != null) {
      await(ops, iterator.call(ops, iterator.next(ops)), this::takeResult, promise::reject);
    } else if (arrayLike != null && index < length) {
      await(ops, Perform.get(ops, arrayLike, index), this::map, promise::reject);
    } else {
      finish(ops);
    }
  }

  private void takeResult(Operations ops, JsValue given) {
    JsObject result = OpenIterator.result(ops, given);
    if (PerformIteration.iteratorComplete(ops, result)) {
      finish(ops);
    } else {
      map(ops, PerformIteration.iteratorValue(ops, result));
    }
  }

  private void map(Operations ops, JsValue value) {
    if (mapper.isUndefined()) {
      add(ops, value);
      return;
    }
    JsValue position = JsValue.of((double) index);
    closeIfThrows(
        ops,
        () ->
            await(
                ops,
                Perform.call(ops, mapper, mapperSelf, value, position),
                this::add,
                this::close));
  }

  private void add(Operations ops, JsValue value) {
    if (closeIfThrows(
        ops, () -> Perform.createDataPropertyOrThrow(ops, array, PropertyKey.of(index++), value))) {
      fetch(ops);
    }
  }

  private void finish(Operations ops) {
    Perform.set(ops, array, LibraryObject.LENGTH, JsValue.of((double) index), true);
    promise.resolve(ops, array);
  }

  /** IfAbruptCloseAsyncIterator; false if the steps threw. */
  private boolean closeIfThrows(Operations ops, Runnable steps) {
    JsException thrown = Attempt.of(ops, steps);
    if (thrown != null) {
      close(ops, thrown);
    }
    return thrown == null;
  }

  /** Rejects, once any iterator has been closed. */
  private void close(Operations ops, JsException reason) {
    JsException lost =
        Attempt.of(
            ops,
            () -> {
              JsValue method =
                  iterator == null ? JsValue.UNDEFINED : iterator.method(ops, OpenIterator.RETURN);
              if (iterator == null || method.isUndefined()) {
                promise.reject(ops, reason);
              } else {
                Await.promiseFor(ops, iterator.call(ops, method))
                    .then(ops, (later, closed) -> promise.reject(later, reason));
              }
            });
    if (lost != null) {
      promise.reject(ops, reason);
    }
  }

  private void await(
      Operations ops,
      JsValue value,
      BiConsumer<Operations, JsValue> next,
      BiConsumer<Operations, JsException> otherwise) {
    Await.promiseFor(ops, value)
        .then(
            ops,
            (later, settled) -> {
              JsException reason = settled.rejection(later);
              if (reason != null) {
                otherwise.accept(later, reason);
              } else {
                promise.rejectIfThrows(later, () -> next.accept(later, settled.result()));
              }
            });
  }
}
