package dev.esops.es2025;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1: the conversions to an integer or index that are this edition's own. */
final class ToInteger {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause TO_INTEGER_OR_INFINITY =
      TOPIC
          .at("7.1.5", "tointegerorinfinity")
          .declare(
              Operation.TO_INTEGER_OR_INFINITY,
              "argument",
              """
      1  number = turn {argument} into a number
      2  if {number} is NaN or a zero: the answer is 0
      3  if the number is Infinity: it stays as it is
      4  if the number is -Infinity: it stays as it is
      5  drop any fraction from {number}, giving {result}
      """);

  private static final Clause TO_UINT8_CLAMP =
      TOPIC
          .at("7.1.12", "touint8clamp")
          .declare(
              Operation.TO_UINT8_CLAMP,
              "argument",
              """
      1  number = turn {argument} into a number
      2  if the number is NaN: the answer is 0
      3  ~ take its exact value
      4  clamped = bring {number} within 0 to 255
      5  ~ f = round {clamped} down
      6  if {clamped} is nearest to {f}: that is the answer
      7  if {clamped} is nearer the integer above: round up to {result}
      8  {clamped} is halfway, so round to the even {result}
      """);

  private static final Clause CANONICAL_NUMERIC_INDEX_STRING =
      TOPIC
          .at("7.1.21", "canonicalnumericindexstring")
          .declare(
              Operation.CANONICAL_NUMERIC_INDEX_STRING,
              "argument",
              """
      1  if the text is "-0": the answer is -0
      2  n = turn {argument} into a number
      3  if {n} is written as {argument}: it is the answer
      4  {n} is written another way, so the answer is undefined
      """);

  private static final Clause TO_INDEX =
      TOPIC
          .at("7.1.22", "toindex")
          .declare(
              Operation.TO_INDEX,
              "value",
              """
      1  integer = turn {value} into an integer
      2  if {integer} is negative or above 2^53 - 1: throw a RangeError
      3  ~ the answer is {integer}
      """);

  private ToInteger() {}

  static double toIntegerOrInfinity(Operations ops, JsValue argument) {
    Steps s = TO_INTEGER_OR_INFINITY.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number) || number == 0)) {
      return s.returns(0.0);
    }
    if (s.step("3").holds(number == Double.POSITIVE_INFINITY)
        || s.step("4").holds(number == Double.NEGATIVE_INFINITY)) {
      return s.returns(number);
    }
    // Adding zero drops the sign of -0, which a mathematical integer does not have.
    return s.step("5").returns(NumberValues.truncate(number) + 0.0);
  }

  static int toUint8Clamp(Operations ops, JsValue argument) {
    Steps s = TO_UINT8_CLAMP.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number))) {
      return s.returns(0);
    }
    double clamped = s.step("3").step("4").gives(Math.max(0, Math.min(number, 255)));
    int f = s.step("5").gives((int) clamped);
    if (s.step("6").holds(clamped < f + 0.5)) {
      return s.returns(f);
    }
    if (s.step("7").holds(clamped > f + 0.5)) {
      return s.returns(f + 1);
    }
    return s.step("8").returns(f % 2 == 0 ? f : f + 1);
  }

  static JsValue canonicalNumericIndexString(Operations ops, String argument) {
    Steps s = CANONICAL_NUMERIC_INDEX_STRING.enter(ops, argument);
    if (s.step("1").holds(argument.equals("-0"))) {
      return s.returns(JsValue.of(-0.0));
    }
    JsValue n = s.step("2").gives(JsValue.of(ops.toNumber(argument)));
    if (s.step("3").holds(ops.toString(n).equals(argument))) {
      return s.returns(n);
    }
    return s.step("4").returns(JsValue.UNDEFINED);
  }

  static long toIndex(Operations ops, JsValue value) {
    Steps s = TO_INDEX.enter(ops, value);
    double integer = s.step("1").gives(ops.toIntegerOrInfinity(value));
    if (s.step("2").holds(integer < 0 || integer > (double) NumberValues.MAX_SAFE_INTEGER)) {
      throw Errors.notAnIndex(ops, integer);
    }
    return s.step("3").returns((long) integer);
  }
}
