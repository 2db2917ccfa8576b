package dev.esops.common.older;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Place;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** ToIndex from ES2017 to ES2021, with a step of its own for what is negative. */
public final class ToIndex {
  /** Steps 1 and 2, as far as {@link #inRange} goes. */
  public static final String CHECKS =
      """
      1    ~ if the value is undefined
      1.a  a missing value stands for index 0
      2    ~ a value was given
      2.a  integerIndex = turn {value} into an integer
      2.b  if {integerIndex} is negative: throw a RangeError
      2.c  index = limit {integerIndex} to the largest length
      2.d  if that changed it: throw a RangeError
      """;

  private ToIndex() {}

  /** Declares {@link #run}. */
  public static Clause declare(Place at) {
    return at.declare(Operation.TO_INDEX, "value", CHECKS + "3  ~ the answer is {result}");
  }

  /** Up to ES2020. {@code sameness} is the operation by which step 2.d compares. */
  public static long run(Clause clause, Operations ops, JsValue value, Operation sameness) {
    Steps s = clause.enter(ops, value);
    long index =
        s.step("1").holds(value.isUndefined())
            ? s.step("1.a").gives(0L)
            : inRange(ops, s, s.step("2").step("2.a").gives(ops.toInteger(value)), sameness);
    return s.step("3").returns(index);
  }

  /** Steps 2.b to 2.d. */
  public static long inRange(Operations ops, Steps s, double integerIndex, Operation sameness) {
    if (s.step("2.b").holds(integerIndex < 0)) {
      throw Errors.notAnIndex(ops, integerIndex);
    }
    long index = s.step("2.c").gives(ops.toLength(integerIndex));
    s.step("2.d");
    boolean same =
        sameness == Operation.SAME_VALUE
            ? ops.sameValue(integerIndex, index)
            : ops.sameValueZero(integerIndex, index);
    if (s.holds(!same)) {
      throw Errors.notAnIndex(ops, integerIndex);
    }
    return index;
  }
}
