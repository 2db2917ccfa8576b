package dev.esops.common.operation;

import dev.esops.IteratorRecord;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.DenseArray;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** 7.4.16: collecting all the values of an iteration. */
public final class IteratorLists {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final Clause TO_LIST =
      CLAUSES.quiet(
          "IteratorToList",
          "iteratorRecord",
          """
      1      ~ start an empty list
      2      ~ go on until the values end
      2.a    ~ take the next value
      2.b    ~ if there is none
      2.b.i  the values are {result}
      2.c    add {next} to the list
      """);

  private static final Clause FIRST_TO_LIST =
      CLAUSES.quiet(
          "IteratorToList in ES2023",
          "iteratorRecord",
          """
      3       ~ start an empty list
      4       ~ nothing says done yet
      5       ~ go on until something does
      5.a     ~ take a step
      5.b     ~ if there is a result
      5.b.i   nextValue = read its value
      5.b.ii  ~ add it to the list
      6       the values are {result}
      """);

  private static final Clause ITERABLE_TO_LIST =
      CLAUSES.quiet(
          "IterableToList",
          "items",
          """
      1       ~ if the caller has read the method
      1.a     ~ start to iterate over {items} by it
      2       ~ it has not
      2.a     ~ start to iterate over {items}
      3       ~ start an empty list
      4       ~ nothing says done yet
      5       ~ go on until something does
      5.a     ~ take a step
      5.b     ~ if there is a result
      5.b.i   nextValue = read its value
      5.b.ii  ~ add it to the list
      6       the values are {result}
      """);

  private IteratorLists() {}

  /** Texts without this operation spell it out. */
  public static List<JsValue> iteratorToList(Operations ops, IteratorRecord iteratorRecord) {
    if (!ops.edition().supports(Operation.ITERATOR_STEP_VALUE)) {
      return byResults(ops, FIRST_TO_LIST.enter(ops, iteratorRecord), iteratorRecord);
    }
    Steps s = TO_LIST.enter(ops, iteratorRecord).step("1").step("2");
    List<JsValue> values = new ArrayList<>();
    while (true) {
      s.step("2.a");
      JsValue next = PerformIteration.iteratorStepValue(ops, iteratorRecord);
      s.step("2.b").holds(next == null);
      if (next == null) {
        return s.step("2.b.i").returns(values);
      }
      append(ops, values, s.step("2.c").bind("next", next));
    }
  }

  public static List<JsValue> iterableToList(
      Operations ops, JsValue items, @Nullable JsValue method) {
    Steps s = ITERABLE_TO_LIST.enter(ops, items);
    if (s.step("1").holds(method != null)) {
      s.step("1.a");
    } else {
      s.step("2").step("2.a");
    }
    return byResults(ops, s, PerformIteration.getIterator(ops, items, method));
  }

  /** The loop from before IteratorStepValue, with the labels that it has in IterableToList. */
  private static List<JsValue> byResults(Operations ops, Steps s, IteratorRecord iteratorRecord) {
    List<JsValue> values = new ArrayList<>();
    s.step("3").step("4").step("5");
    while (true) {
      s.step("5.a");
      JsObject next = PerformIteration.iteratorStep(ops, iteratorRecord);
      s.step("5.b").holds(next != null);
      if (next == null) {
        return s.step("6").returns(values);
      }
      append(ops, values, s.step("5.b.i").gives(PerformIteration.iteratorValue(ops, next)));
      s.step("5.b.ii");
    }
  }

  private static void append(Operations ops, List<JsValue> values, JsValue value) {
    ops.budget().spend(1);
    ops.budget().allocate(DenseArray.SLOT_BYTES, values);
    values.add(value);
  }
}
