package dev.esops.all.es2022;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.ToIndex;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.22 of ES2021: ToIndex, which returns from each of its branches. */
final class FormerIntegers {
  static final Topic TOPIC = Texts.newTopic(12);

  private static final Clause TO_INDEX =
      TOPIC
          .at("7.1.22", "toindex")
          .declare(Operation.TO_INDEX, "value", ToIndex.CHECKS + "2.e  ~ the answer is {result}");

  private FormerIntegers() {}

  static long toIndex(Operations ops, JsValue value) {
    Steps s = TO_INDEX.enter(ops, value);
    if (s.step("1").holds(value.isUndefined())) {
      return s.step("1.a").returns(0L);
    }
    double integerIndex = s.step("2").step("2.a").gives(ops.toIntegerOrInfinity(value));
    long index = ToIndex.inRange(ops, s, integerIndex, Operation.SAME_VALUE);
    return s.step("2.e").returns(index);
  }
}
