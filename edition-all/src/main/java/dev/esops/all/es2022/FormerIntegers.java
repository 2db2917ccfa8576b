package dev.esops.all.es2022;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.22 of ES2021: ToIndex, with a step of its own for what is negative. */
public final class FormerIntegers {
  static final Topic TOPIC = Texts.newTopic(12);

  private static final Clause TO_INDEX =
      TOPIC
          .at("7.1.22", "toindex")
          .declare(
              Operation.TO_INDEX,
              "value",
              """
      1    ~ if the value is undefined
      1.a  a missing value stands for index 0
      2    ~ a value was given
      2.a  integerIndex = turn {value} into an integer
      2.b  if {integerIndex} is negative: throw a RangeError
      2.c  index = limit {integerIndex} to the largest length
      2.d  if that changed it: throw a RangeError
      2.e  ~ the answer is {result}
      """);

  private FormerIntegers() {}

  static long toIndex(Operations ops, JsValue value) {
    Steps s = TO_INDEX.enter(ops, value);
    if (s.step("1").holds(value.isUndefined())) {
      return s.step("1.a").returns(0L);
    }
    long index = inRange(ops, s, s.step("2").step("2.a").gives(ops.toIntegerOrInfinity(value)));
    return s.step("2.e").returns(index);
  }

  /** Steps 2.b to 2.d, which ES2020 has too. */
  public static long inRange(Operations ops, Steps s, double integerIndex) {
    if (s.step("2.b").holds(integerIndex < 0)) {
      throw Errors.notAnIndex(ops, integerIndex);
    }
    long index = s.step("2.c").gives(ops.toLength(integerIndex));
    if (s.step("2.d").holds(!ops.sameValue(integerIndex, index))) {
      throw Errors.notAnIndex(ops, integerIndex);
    }
    return index;
  }
}
