package dev.esops.all.es2024;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OlderConversions;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.12 and 7.1.22 of ES2023: two conversions to an integer that ES2024 rewrote. */
final class FormerIntegers {
  static final Topic TOPIC = Texts.newTopic(14);

  static final Clause TO_UINT8_CLAMP =
      OlderConversions.declareToUint8Clamp(TOPIC.at("7.1.12", "touint8clamp"));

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
