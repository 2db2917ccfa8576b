package dev.esops.all.es2017;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.1 and 7.1.15 of ES2016: the table of ToPrimitive, and ToLength with a step for Infinity. */
final class FormerConversions {
  static final Topic TOPIC = Texts.newTopic(7);

  static final Clause TO_PRIMITIVE =
      TOPIC
          .at("7.1.1", "toprimitive")
          .declare(
              Operation.TO_PRIMITIVE,
              "input, PreferredType",
              """
      Undefined  {input} is already a primitive
      Null       {input} is already a primitive
      Boolean    {input} is already a primitive
      Number     {input} is already a primitive
      String     {input} is already a primitive
      Symbol     {input} is already a primitive
      Object     {input} is an object, so ask it for a primitive to stand for it
      """);

  private static final Clause TO_LENGTH =
      TOPIC
          .at("7.1.15", "tolength")
          .declare(
              Operation.TO_LENGTH,
              "argument",
              """
      1  len = turn {argument} into an integer
      2  if {len} is not above zero: the answer is 0
      3  if it is Infinity: the answer is the largest length, 2^53 - 1
      4  a length is at most 2^53 - 1, so the answer is {result}
      """);

  private FormerConversions() {}

  static long toLength(Operations ops, JsValue argument) {
    Steps s = TO_LENGTH.enter(ops, argument);
    double len = s.step("1").gives(ops.toInteger(argument));
    if (s.step("2").holds(len <= 0)) {
      return s.returns(0L);
    }
    if (s.step("3").holds(len == Double.POSITIVE_INFINITY)) {
      return s.returns(NumberValues.MAX_SAFE_INTEGER);
    }
    return s.step("4").returns(Math.min((long) len, NumberValues.MAX_SAFE_INTEGER));
  }
}
