package dev.esops.spi;

import dev.esops.IteratorRecord;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The iterator protocol of an {@link EditionProvider}. */
public interface Iterations extends Inheriting {
  /**
   * GetIterator: starts a synchronous iteration. Up to ES2022, a caller that has read {@code
   * Symbol.iterator} gives it as {@code method}.
   */
  default IteratorRecord getIterator(Operations ops, JsValue iterable, @Nullable JsValue method) {
    return inherited(Operation.GET_ITERATOR).getIterator(ops, iterable, method);
  }

  /** GetIteratorFromMethod: starts an iteration by calling {@code method}. */
  default IteratorRecord getIteratorFromMethod(Operations ops, JsValue iterable, JsValue method) {
    return inherited(Operation.GET_ITERATOR_FROM_METHOD)
        .getIteratorFromMethod(ops, iterable, method);
  }

  /** GetIteratorDirect: starts on an object that is itself the iterator. */
  default IteratorRecord getIteratorDirect(Operations ops, JsObject iterator) {
    return inherited(Operation.GET_ITERATOR_DIRECT).getIteratorDirect(ops, iterator);
  }

  /**
   * GetIteratorFlattenable: starts on an iterable or an iterator. Of primitives, it takes at most
   * strings.
   */
  default IteratorRecord getIteratorFlattenable(
      Operations ops, JsValue value, boolean allowStrings) {
    return inherited(Operation.GET_ITERATOR_FLATTENABLE)
        .getIteratorFlattenable(ops, value, allowStrings);
  }

  /** IteratorNext: calls {@code next}, with the value unless that is null. */
  default JsObject iteratorNext(Operations ops, IteratorRecord iterator, @Nullable JsValue value) {
    return inherited(Operation.ITERATOR_NEXT).iteratorNext(ops, iterator, value);
  }

  /** IteratorComplete: whether a result says {@code done}. */
  default boolean iteratorComplete(Operations ops, JsObject result) {
    return inherited(Operation.ITERATOR_COMPLETE).iteratorComplete(ops, result);
  }

  /** IteratorValue: a result's {@code value}. */
  default JsValue iteratorValue(Operations ops, JsObject result) {
    return inherited(Operation.ITERATOR_VALUE).iteratorValue(ops, result);
  }

  /** IteratorStep: the next result, or null at the end. */
  default @Nullable JsObject iteratorStep(Operations ops, IteratorRecord iterator) {
    return inherited(Operation.ITERATOR_STEP).iteratorStep(ops, iterator);
  }

  /** IteratorStepValue: the next value, or null at the end. */
  default @Nullable JsValue iteratorStepValue(Operations ops, IteratorRecord iterator) {
    return inherited(Operation.ITERATOR_STEP_VALUE).iteratorStepValue(ops, iterator);
  }

  /**
   * IteratorClose: calls {@code return}. With {@code throwing}, the caller is about to throw an
   * exception, which wins over one from that call.
   */
  default void iteratorClose(Operations ops, IteratorRecord iterator, boolean throwing) {
    inherited(Operation.ITERATOR_CLOSE).iteratorClose(ops, iterator, throwing);
  }

  /** IteratorCloseAll: closes each, from the last to the first. */
  default void iteratorCloseAll(Operations ops, List<IteratorRecord> iterators, boolean throwing) {
    inherited(Operation.ITERATOR_CLOSE_ALL).iteratorCloseAll(ops, iterators, throwing);
  }

  /**
   * CreateIteratorResultObject: a new <code>{value, done}</code>. Up to ES2024 it is
   * CreateIterResultObject.
   */
  default JsObject createIteratorResultObject(Operations ops, JsValue value, boolean done) {
    return inherited(Operation.CREATE_ITERATOR_RESULT_OBJECT)
        .createIteratorResultObject(ops, value, done);
  }

  /** IteratorToList: all the remaining values. */
  default List<JsValue> iteratorToList(Operations ops, IteratorRecord iterator) {
    return inherited(Operation.ITERATOR_TO_LIST).iteratorToList(ops, iterator);
  }

  /** IterableToList: all the values, by {@code method} unless that is null. */
  default List<JsValue> iterableToList(Operations ops, JsValue iterable, @Nullable JsValue method) {
    return inherited(Operation.ITERABLE_TO_LIST).iterableToList(ops, iterable, method);
  }
}
