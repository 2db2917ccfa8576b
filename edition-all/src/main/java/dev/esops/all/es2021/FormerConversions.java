package dev.esops.all.es2021;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OlderConversions;
import dev.esops.common.older.ToIndex;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.1, 7.1.5 and 7.1.22 of ES2020, the last edition with ToInteger. */
final class FormerConversions {
  static final Topic TOPIC = Texts.newTopic(11);

  static final Clause TO_PRIMITIVE =
      OlderConversions.declareToPrimitive(
          TOPIC
              .at("7.1.1", "toprimitive")
              .with(
                  """
      1  ~ {input} is a value of the language
      2.a  ~ if no type is preferred: choose the word for that
      2.b  ~ if a string is preferred: choose the word for that
      2.c  ~ some other type is preferred
      under 2.c  ~ that can only be a number
      under 2.c  ~ choose the word for a number
      2.f  ~ if no type is preferred: prefer a number
      """));

  private static final Clause TO_INTEGER =
      TOPIC
          .at("7.1.5", "tointeger")
          .declare(
              Operation.TO_INTEGER,
              "argument",
              """
      1  number = turn {argument} into a number
      2  if {number} is NaN or a zero: the answer is 0
      3  if the number is infinite: it stays as it is
      4  integer = drop any fraction from {number}
      5  if that leaves -0: the answer is 0
      6  ~ the answer is {integer}
      """);

  static final Clause TO_INDEX = ToIndex.declare(TOPIC.at("7.1.22", "toindex"));

  private FormerConversions() {}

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
    if (s.step("5").holds(NumberValues.isMinusZero(integer))) {
      return s.returns(0.0);
    }
    return s.step("6").returns(integer);
  }
}
