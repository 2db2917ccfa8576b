package dev.esops.all.newer;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.5 and 7.1.22 of ES2020, the last edition with ToInteger. */
final class Es2020Integers {
  static final Topic TOPIC = new Topic("https://262.ecma-international.org/11.0/#sec-");

  private static final Clause TO_INTEGER =
      TOPIC
          .at("7.1.5", "tointeger")
          .declare(
              "ToInteger",
              "argument",
              """
      1  number = turn {argument} into a number
      2  if {number} is NaN or a zero: the answer is 0
      3  if the number is infinite: it stays as it is
      4  integer = drop any fraction from {number}
      5  if that leaves -0: the answer is 0
      6  ~ the answer is {integer}
      """);

  private static final Clause TO_INDEX =
      TOPIC
          .at("7.1.22", "toindex")
          .declare(
              "ToIndex",
              "value",
              """
      1    if {value} is undefined
      1.a  index = take 0
      2    ~ it is not undefined
      2.a  integerIndex = turn {value} into an integer
      2.b  if {integerIndex} is negative: throw a RangeError
      2.c  index = bring {integerIndex} within the range of lengths
      2.d  if that changed it: throw a RangeError
      3    ~ the answer is {index}
      """);

  private Es2020Integers() {}

  static double toInteger(Operations ops, JsValue argument) {
    Steps s = TO_INTEGER.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number) || number == 0)) {
      return s.returns(0.0);
    }
    if (s.step("3").holds(Double.isInfinite(number))) {
      return s.returns(number);
    }
    double integer = s.step("4").gives(NumberValues.truncate(number));
    if (s.step("5").holds(integer == 0 && number < 0)) {
      return s.returns(0.0);
    }
    return s.step("6").returns(integer);
  }

  static long toIndex(Operations ops, JsValue value) {
    Steps s = TO_INDEX.enter(ops, value);
    long index;
    if (s.step("1").holds(value.isUndefined())) {
      index = s.step("1.a").gives(0L);
    } else {
      double integerIndex = s.step("2").step("2.a").gives(ops.toInteger(value));
      if (s.step("2.b").holds(integerIndex < 0)) {
        throw Errors.notAnIndex(ops, integerIndex);
      }
      index = s.step("2.c").gives(ops.toLength(integerIndex));
      if (s.step("2.d").holds(!ops.sameValue(integerIndex, index))) {
        throw Errors.notAnIndex(ops, integerIndex);
      }
    }
    return s.step("3").returns(index);
  }
}
