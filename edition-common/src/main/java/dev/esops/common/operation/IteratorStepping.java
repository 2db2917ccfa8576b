package dev.esops.common.operation;

import dev.esops.IteratorRecord;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.Caught;
import dev.esops.spi.Budget;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import org.jspecify.annotations.Nullable;

/** 7.4.6 to 7.4.10, and 7.4.14: taking one step of an iteration. */
public final class IteratorStepping {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final JsString DONE = JsValue.of("done");
  private static final JsString VALUE = JsValue.of("value");

  private static final Clause NEXT =
      CLAUSES.quiet(
          "IteratorNext",
          "iteratorRecord",
          """
      1    ~ if there is no value to send
      1.a  answer = call next
      2    ~ there is a value to send
      2.a  answer = call next with it
      3    ~ if that threw
      3.a  the iterator counts as done, and will not be closed
      3.b  ~ the exception goes on
      4    ~ it did not throw
      5    ~ if {answer} is not an object
      5.a  ~ the iterator counts as done
      5.b  next gave {answer}, which is no object, so throw a TypeError
      6    ~ that is the result
      """);

  private static final Clause COMPLETE =
      CLAUSES.quiet(
          "IteratorComplete",
          "iteratorResult",
          "1  read done from {iteratorResult}, as a boolean, giving {result}");

  private static final Clause VALUE_OF =
      CLAUSES.quiet(
          "IteratorValue",
          "iteratorResult",
          "1  read value from {iteratorResult}, giving {result}");

  private static final Clause STEP =
      CLAUSES.quiet(
          "IteratorStep",
          "iteratorRecord",
          """
      1    answer = ask for the next result
      2    ~ done = see whether it says done
      3    ~ if that threw
      3.a  the iterator counts as done, and will not be closed
      3.b  ~ the exception goes on
      4    ~ it did not throw
      5    ~ if it says done
      5.a  ~ the iterator counts as done
      5.b  there are no more values
      6    ~ that is the result
      """);

  private static final Clause STEP_VALUE =
      CLAUSES.quiet(
          "IteratorStepValue",
          "iteratorRecord",
          """
      1    answer = take a step
      2    ~ if the iterator has ended
      2.a  there are no more values
      3    read the value of {answer}
      4    ~ if that threw
      4.a  the iterator counts as done, and will not be closed
      5    ~ pass on what came of it
      """);

  private static final Clause FIRST_STEP_VALUE =
      CLAUSES.quiet(
          "IteratorStepValue in ES2024",
          "iteratorRecord",
          """
      1    answer = ask for the next result
      2    ~ if that threw
      2.a  the iterator counts as done, and will not be closed
      2.b  ~ the exception goes on
      3    ~ it did not throw
      4    ~ done = see whether it says done
      5    ~ if that threw
      5.a  the iterator counts as done, and will not be closed
      5.b  ~ the exception goes on
      6    ~ it did not throw
      7    ~ if it says done
      7.a  ~ the iterator counts as done
      7.b  there are no more values
      8    read the value of {answer}
      9    ~ if that threw
      9.a  the iterator counts as done, and will not be closed
      10   ~ pass on what came of it
      """);

  private static final Clause CREATE_RESULT =
      CLAUSES.quiet(
          "CreateIteratorResultObject",
          "value, done",
          """
      1  ~ make an object
      2  ~ give it the value {value}
      3  ~ give it done, as {done}
      4  the object is {result}
      """);

  private IteratorStepping() {}

  public static JsObject iteratorNext(
      Operations ops, IteratorRecord iteratorRecord, @Nullable JsValue value) {
    Steps s = NEXT.enter(ops, iteratorRecord);
    Caught caught = Caught.here(ops);
    JsValue result;
    try {
      s.step("1").holds(value == null);
      result =
          value == null
              ? s.step("1.a").gives(callNext(ops, iteratorRecord))
              : s.step("2").step("2.a").gives(callNext(ops, iteratorRecord, value));
    } catch (JsException thrown) {
      throw abandon(s, iteratorRecord, caught.note(thrown), "3", "3.b");
    }
    s.step("3").holds(false);
    if (s.step("4").step("5").holds(!result.isObject())) {
      s.step("5.a").step("5.b");
      iteratorRecord.markDone();
      throw Refusals.notAnObjectFrom(ops, "next", result);
    }
    return s.step("6").returns((JsObject) result);
  }

  public static boolean iteratorComplete(Operations ops, JsObject iteratorResult) {
    Steps s = COMPLETE.enter(ops, iteratorResult).step("1");
    return s.returns(ops.toBoolean(Perform.get(ops, iteratorResult, DONE)));
  }

  public static JsValue iteratorValue(Operations ops, JsObject iteratorResult) {
    return VALUE_OF
        .enter(ops, iteratorResult)
        .step("1")
        .returns(Perform.get(ops, iteratorResult, VALUE));
  }

  public static @Nullable JsObject iteratorStep(Operations ops, IteratorRecord iteratorRecord) {
    Steps s = STEP.enter(ops, iteratorRecord);
    JsObject result = s.step("1").gives(PerformIteration.iteratorNext(ops, iteratorRecord, null));
    boolean done = saysDone(ops, s.step("2"), iteratorRecord, result, "3", "3.b");
    if (s.step("4").step("5").holds(done)) {
      iteratorRecord.markDone();
      s.step("5.a").step("5.b").done();
      return null;
    }
    return s.step("6").returns(result);
  }

  public static @Nullable JsValue iteratorStepValue(Operations ops, IteratorRecord iteratorRecord) {
    if (!Dispatch.isDirect(ops)
        && ops.edition().supports(Operation.ITERATOR_STEP_VALUE)
        && !Phrasing.STEP_VALUE_BY_STEP.isIn(ops)) {
      return firstStepValue(ops, iteratorRecord);
    }
    Steps s = STEP_VALUE.enter(ops, iteratorRecord).step("1");
    JsObject result = PerformIteration.iteratorStep(ops, iteratorRecord);
    s.gives(result != null ? result : JsValue.UNDEFINED);
    s.step("2").holds(result == null);
    if (result == null) {
      s.step("2.a").done();
      return null;
    }
    Caught caught = Caught.here(ops);
    try {
      JsValue value = s.step("3").gives(PerformIteration.iteratorValue(ops, result));
      s.step("4").holds(false);
      return s.step("5").returns(value);
    } catch (JsException thrown) {
      throw abandon(s, iteratorRecord, caught.note(thrown), "4", "5");
    }
  }

  /** As ES2024 has it, where IteratorStep does not yet mark an iterator as done. */
  private static @Nullable JsValue firstStepValue(Operations ops, IteratorRecord iteratorRecord) {
    Steps s = FIRST_STEP_VALUE.enter(ops, iteratorRecord);
    Caught caught = Caught.here(ops);
    JsObject result;
    try {
      result = s.step("1").gives(PerformIteration.iteratorNext(ops, iteratorRecord, null));
    } catch (JsException thrown) {
      throw abandon(s, iteratorRecord, caught.note(thrown), "2", "2.b");
    }
    s.step("2").holds(false);
    boolean done = saysDone(ops, s.step("3").step("4"), iteratorRecord, result, "5", "5.b");
    if (s.step("6").step("7").holds(done)) {
      iteratorRecord.markDone();
      s.step("7.a").step("7.b").done();
      return null;
    }
    try {
      JsValue value = s.step("8").gives(Perform.get(ops, result, VALUE));
      s.step("9").holds(false);
      return s.step("10").returns(value);
    } catch (JsException thrown) {
      throw abandon(s, iteratorRecord, caught.note(thrown), "9", "10");
    }
  }

  /** A step of {@code for-of}, which since ES2018 calls {@code next} for itself. */
  public static @Nullable JsValue stepOfLoop(Operations ops, IteratorRecord iteratorRecord) {
    if (iteratorRecord.nextMethod() == null) {
      return PerformIteration.iteratorStepValue(ops, iteratorRecord);
    }
    JsValue answer = callNext(ops, iteratorRecord);
    if (!(answer instanceof JsObject result)) {
      throw Refusals.notAnObjectFrom(ops, "next", answer);
    }
    return PerformIteration.iteratorComplete(ops, result)
        ? null
        : PerformIteration.iteratorValue(ops, result);
  }

  public static JsObject createIteratorResultObject(Operations ops, JsValue value, boolean done) {
    Steps s = CREATE_RESULT.enter(ops, value, done).step("1");
    JsObject obj = ops.realm().newObject();
    ops.budget().allocate(Budget.OBJECT_BYTES, obj);
    s.step("2");
    Perform.fill(ops, obj, VALUE, value);
    s.step("3");
    Perform.fill(ops, obj, DONE, JsValue.of(done));
    return s.step("4").returns(obj);
  }

  private static JsValue callNext(
      Operations ops, IteratorRecord iteratorRecord, JsValue... arguments) {
    JsValue nextMethod = iteratorRecord.nextMethod();
    JsObject iterator = iteratorRecord.iterator();
    return nextMethod == null
        ? Perform.invoke(ops, iterator, IteratorOpening.NEXT, arguments)
        : FunctionCalls.callMethod(ops, nextMethod, iterator, IteratorOpening.NEXT, arguments);
  }

  private static boolean saysDone(
      Operations ops,
      Steps s,
      IteratorRecord iteratorRecord,
      JsObject result,
      String test,
      String exit) {
    Caught caught = Caught.here(ops);
    try {
      boolean done = s.gives(PerformIteration.iteratorComplete(ops, result));
      s.step(test).holds(false);
      return done;
    } catch (JsException thrown) {
      throw abandon(s, iteratorRecord, caught.note(thrown), test, exit);
    }
  }

  /** The steps that mark an iterator which has thrown as done, and let the exception go on. */
  private static JsException abandon(
      Steps s, IteratorRecord iteratorRecord, JsException thrown, String test, String exit) {
    iteratorRecord.markDone();
    s.step(test).step(test.concat(".a")).step(exit);
    return thrown;
  }
}
