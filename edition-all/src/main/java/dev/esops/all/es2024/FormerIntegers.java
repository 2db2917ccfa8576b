package dev.esops.all.es2024;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.12 and 7.1.22 of ES2023: two conversions to an integer that ES2024 rewrote. */
final class FormerIntegers {
  static final Topic TOPIC = Texts.newTopic(14);

  private static final Clause TO_UINT8_CLAMP =
      TOPIC
          .at("7.1.12", "touint8clamp")
          .declare(
              Operation.TO_UINT8_CLAMP,
              "argument",
              """
      1  number = turn {argument} into a number
      2  if the number is NaN: the answer is 0
      3  if {number} is not above 0: the answer is 0
      4  if {number} is 255 or more: the answer is 255
      5  ~ f = round {number} down
      6  if {number} is nearer the integer above: round up to {result}
      7  if {number} is nearer the integer below: round down to {result}
      8  if {number} is halfway and {f} is odd: round up to the even {result}
      9  {number} is halfway, so round down to the even {result}
      """);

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
      2.a  integer = turn {value} into an integer
      2.b  clamped = bring {integer} within the range of lengths
      2.c  if that changed it: throw a RangeError
      2.d  ~ it is from 0 to 2^53 - 1
      2.e  ~ the answer is {result}
      """);

  private FormerIntegers() {}

  static int toUint8Clamp(Operations ops, JsValue argument) {
    Steps s = TO_UINT8_CLAMP.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number)) || s.step("3").holds(number <= 0)) {
      return s.returns(0);
    }
    if (s.step("4").holds(number >= 255)) {
      return s.returns(255);
    }
    int f = s.step("5").gives((int) number);
    if (s.step("6").holds(f + 0.5 < number)) {
      return s.returns(f + 1);
    }
    if (s.step("7").holds(number < f + 0.5)) {
      return s.returns(f);
    }
    return s.step("8").holds(f % 2 != 0) ? s.returns(f + 1) : s.step("9").returns(f);
  }

  static long toIndex(Operations ops, JsValue value) {
    Steps s = TO_INDEX.enter(ops, value);
    if (s.step("1").holds(value.isUndefined())) {
      return s.step("1.a").returns(0L);
    }
    double integer = s.step("2").step("2.a").gives(ops.toIntegerOrInfinity(value));
    long clamped = s.step("2.b").gives(ops.toLength(integer));
    if (s.step("2.c").holds(!ops.sameValue(integer, clamped))) {
      throw Errors.notAnIndex(ops, integer);
    }
    return s.step("2.d").step("2.e").returns(clamped);
  }
}
