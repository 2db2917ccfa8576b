package dev.esops.common.algorithm;

import dev.esops.IteratorRecord;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** As {@link Perform}, for the iterator protocol. */
public final class PerformIteration {
  private static final SharedShape RESULT = SharedShape.of("value", "done");

  private PerformIteration() {}

  /** GetIterator. */
  public static IteratorRecord getIterator(
      Operations ops, JsValue iterable, @Nullable JsValue method) {
    return Dispatch.by(ops, Operation.GET_ITERATOR).getIterator(ops, iterable, method);
  }

  /** GetIteratorFromMethod. */
  public static IteratorRecord getIteratorFromMethod(
      Operations ops, JsValue iterable, JsValue method) {
    return Dispatch.by(ops, Operation.GET_ITERATOR_FROM_METHOD)
        .getIteratorFromMethod(ops, iterable, method);
  }

  /** GetIteratorDirect. */
  public static IteratorRecord getIteratorDirect(Operations ops, JsObject iterator) {
    return Dispatch.by(ops, Operation.GET_ITERATOR_DIRECT).getIteratorDirect(ops, iterator);
  }

  /** GetIteratorFlattenable. */
  public static IteratorRecord getIteratorFlattenable(
      Operations ops, JsValue value, boolean allowStrings) {
    return Dispatch.by(ops, Operation.GET_ITERATOR_FLATTENABLE)
        .getIteratorFlattenable(ops, value, allowStrings);
  }

  /** IteratorNext. */
  public static JsObject iteratorNext(
      Operations ops, IteratorRecord iterator, @Nullable JsValue value) {
    return Dispatch.by(ops, Operation.ITERATOR_NEXT).iteratorNext(ops, iterator, value);
  }

  /** IteratorComplete. */
  public static boolean iteratorComplete(Operations ops, JsObject result) {
    return Dispatch.by(ops, Operation.ITERATOR_COMPLETE).iteratorComplete(ops, result);
  }

  /** IteratorValue. */
  public static JsValue iteratorValue(Operations ops, JsObject result) {
    return Dispatch.by(ops, Operation.ITERATOR_VALUE).iteratorValue(ops, result);
  }

  /** IteratorStep. */
  public static @Nullable JsObject iteratorStep(Operations ops, IteratorRecord iterator) {
    return Dispatch.by(ops, Operation.ITERATOR_STEP).iteratorStep(ops, iterator);
  }

  /** IteratorStepValue. */
  public static @Nullable JsValue iteratorStepValue(Operations ops, IteratorRecord iterator) {
    return Dispatch.by(ops, Operation.ITERATOR_STEP_VALUE).iteratorStepValue(ops, iterator);
  }

  /** IteratorClose. */
  public static void iteratorClose(Operations ops, IteratorRecord iterator, boolean throwing) {
    Dispatch.by(ops, Operation.ITERATOR_CLOSE).iteratorClose(ops, iterator, throwing);
  }

  /** CreateIteratorResultObject. */
  public static JsObject createIteratorResultObject(Operations ops, JsValue value, boolean done) {
    if (Dispatch.isDirect(ops)) {
      return Slots.newObject(ops, RESULT, value, JsValue.of(done));
    }
    return Dispatch.by(ops, Operation.CREATE_ITERATOR_RESULT_OBJECT)
        .createIteratorResultObject(ops, value, done);
  }

  /** IteratorToList. */
  public static List<JsValue> iteratorToList(Operations ops, IteratorRecord iterator) {
    return Dispatch.by(ops, Operation.ITERATOR_TO_LIST).iteratorToList(ops, iterator);
  }

  /** IterableToList. */
  public static List<JsValue> iterableToList(
      Operations ops, JsValue iterable, @Nullable JsValue method) {
    return Dispatch.by(ops, Operation.ITERABLE_TO_LIST).iterableToList(ops, iterable, method);
  }
}
