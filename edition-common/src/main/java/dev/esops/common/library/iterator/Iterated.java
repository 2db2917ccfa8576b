package dev.esops.common.library.iterator;

import dev.esops.IteratorRecord;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Caught;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The receiver of one of {@code Iterator.prototype}'s methods, and the method's function. */
final class Iterated {
  private final IteratorRecord record;
  private final JsValue function;
  private long counter;

  private Iterated(IteratorRecord record, JsValue function) {
    this.record = record;
    this.function = function;
  }

  static Iterated of(IteratorRecord record) {
    return new Iterated(record, JsValue.UNDEFINED);
  }

  static Iterated receiverOf(BuiltinCall in) {
    return of(PerformIteration.getIteratorDirect(in.ops(), in.object(in.self())));
  }

  /** The receiver, with the first argument as the function to {@link #call}. */
  static Iterated withFunction(BuiltinCall in) {
    JsFunction function = checkArgument(in, () -> in.function(0));
    return new Iterated(
        PerformIteration.getIteratorDirect(in.ops(), (JsObject) in.self()), function);
  }

  /** A bad argument closes the receiver, before its {@code next} has been read. */
  static <T> T checkArgument(BuiltinCall in, Supplier<T> check) {
    return of(new IteratorRecord(in.object(in.self()), JsValue.UNDEFINED))
        .closeIfThrows(in.ops(), check);
  }

  /** The next value, or null at the end. */
  @Nullable JsValue next(Operations ops) {
    ops.budget().spend(1);
    return PerformIteration.iteratorStepValue(ops, record);
  }

  /** Passes over a value without reading it; false at the end. */
  boolean skip(Operations ops) {
    return PerformIteration.iteratorStep(ops, record) != null;
  }

  /** Calls the function with these values and a count of its calls. */
  JsValue call(Operations ops, JsValue... values) {
    JsValue[] arguments = Arrays.copyOf(values, values.length + 1);
    arguments[values.length] = JsValue.of((double) counter++);
    return closeIfThrows(ops, () -> Perform.call(ops, function, JsValue.UNDEFINED, arguments));
  }

  /** Counts a value that the function was not given. */
  void count() {
    counter++;
  }

  /** The first value for which the function's answer has this truth, or null. */
  @Nullable JsValue find(Operations ops, boolean truth) {
    JsValue value = next(ops);
    while (value != null && ops.toBoolean(call(ops, value)) != truth) {
      value = next(ops);
    }
    return value;
  }

  void close(Operations ops) {
    PerformIteration.iteratorClose(ops, record, false);
  }

  /** IfAbruptCloseIterator. */
  <T extends @Nullable Object> T closeIfThrows(Operations ops, Supplier<T> steps) {
    Caught caught = Caught.here(ops);
    try {
      return steps.get();
    } catch (JsException thrown) {
      caught.note(thrown);
      PerformIteration.iteratorClose(ops, record, true);
      throw thrown;
    }
  }
}
