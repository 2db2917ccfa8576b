package dev.esops;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operations of the iterator protocol. Operands are read as {@link Operations} says. Where the
 * text needs an object or a constructor, anything else is an {@code IllegalArgumentException}. One
 * iteration should use the operations of one {@linkplain Operations#begin evaluation}.
 */
public final class IteratorOperations {
  private final Operations ops;

  IteratorOperations(Operations ops) {
    this.ops = ops;
  }

  /** GetIterator: starts a synchronous iteration. */
  public IteratorRecord getIterator(@Nullable Object iterable) {
    Operands in = new Operands(ops, Operation.GET_ITERATOR);
    return ops.provider.getIterator(in.ops, in.value(iterable), null);
  }

  /** GetIteratorFromMethod: starts an iteration by calling {@code method}. */
  public IteratorRecord getIteratorFromMethod(@Nullable Object iterable, @Nullable Object method) {
    Operands in = new Operands(ops, Operation.GET_ITERATOR_FROM_METHOD);
    return ops.provider.getIteratorFromMethod(in.ops, in.value(iterable), in.value(method));
  }

  /** GetIteratorDirect: starts on an object that is itself the iterator. */
  public IteratorRecord getIteratorDirect(Object iterator) {
    Operands in = new Operands(ops, Operation.GET_ITERATOR_DIRECT);
    return ops.provider.getIteratorDirect(in.ops, in.object(iterator));
  }

  /**
   * GetIteratorFlattenable: starts on an iterable or an iterator. Of primitives, it takes at most
   * strings.
   */
  public IteratorRecord getIteratorFlattenable(@Nullable Object value, boolean allowStrings) {
    Operands in = new Operands(ops, Operation.GET_ITERATOR_FLATTENABLE);
    return ops.provider.getIteratorFlattenable(in.ops, in.value(value), allowStrings);
  }

  /** IteratorNext: calls {@code next} with no argument. */
  public JsObject iteratorNext(IteratorRecord iterator) {
    Operands in = new Operands(ops, Operation.ITERATOR_NEXT);
    return ops.provider.iteratorNext(in.ops, iterator, null);
  }

  /** IteratorNext: calls {@code next} with the value. */
  public JsObject iteratorNext(IteratorRecord iterator, @Nullable Object value) {
    Operands in = new Operands(ops, Operation.ITERATOR_NEXT);
    return ops.provider.iteratorNext(in.ops, iterator, in.value(value));
  }

  /** IteratorComplete: whether a result says {@code done}. */
  public boolean iteratorComplete(Object result) {
    Operands in = new Operands(ops, Operation.ITERATOR_COMPLETE);
    return ops.provider.iteratorComplete(in.ops, in.object(result));
  }

  /** IteratorValue: a result's {@code value}. */
  public JsValue iteratorValue(Object result) {
    Operands in = new Operands(ops, Operation.ITERATOR_VALUE);
    return ops.provider.iteratorValue(in.ops, in.object(result));
  }

  /** IteratorStep: the next result, or null at the end. */
  public @Nullable JsObject iteratorStep(IteratorRecord iterator) {
    Operands in = new Operands(ops, Operation.ITERATOR_STEP);
    return ops.provider.iteratorStep(in.ops, iterator);
  }

  /** IteratorStepValue: the next value, or null at the end. */
  public @Nullable JsValue iteratorStepValue(IteratorRecord iterator) {
    Operands in = new Operands(ops, Operation.ITERATOR_STEP_VALUE);
    return ops.provider.iteratorStepValue(in.ops, iterator);
  }

  /**
   * IteratorClose: calls {@code return}. With {@code throwing}, the caller is about to throw an
   * exception, which wins over one from that call.
   */
  public void iteratorClose(IteratorRecord iterator, boolean throwing) {
    Operands in = new Operands(ops, Operation.ITERATOR_CLOSE);
    ops.provider.iteratorClose(in.ops, iterator, throwing);
  }

  /** IteratorCloseAll: closes each, from the last to the first. */
  public void iteratorCloseAll(List<IteratorRecord> iterators, boolean throwing) {
    Operands in = new Operands(ops, Operation.ITERATOR_CLOSE_ALL);
    ops.provider.iteratorCloseAll(in.ops, iterators, throwing);
  }

  /**
   * CreateIteratorResultObject: a new <code>{value, done}</code>. Up to ES2024 it is
   * CreateIterResultObject.
   */
  public JsObject createIteratorResultObject(@Nullable Object value, boolean done) {
    Operands in = new Operands(ops, Operation.CREATE_ITERATOR_RESULT_OBJECT);
    return ops.provider.createIteratorResultObject(in.ops, in.value(value), done);
  }

  /** IteratorToList: all the remaining values. */
  public List<JsValue> iteratorToList(IteratorRecord iterator) {
    Operands in = new Operands(ops, Operation.ITERATOR_TO_LIST);
    return ops.provider.iteratorToList(in.ops, iterator);
  }

  /** IterableToList: all the values of an iterable. */
  public List<JsValue> iterableToList(@Nullable Object iterable) {
    Operands in = new Operands(ops, Operation.ITERABLE_TO_LIST);
    return ops.provider.iterableToList(in.ops, in.value(iterable), null);
  }
}
