package dev.esops.es2025;

import static dev.esops.common.algorithm.NumberValues.isMinusZero;
import static dev.esops.common.algorithm.NumberValues.isPlusZero;
import static dev.esops.common.algorithm.NumberValues.isSameNumber;

import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 6.1.6.1.12 to 6.1.6.1.15: comparing two numbers. */
final class NumberComparison {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause LESS_THAN =
      Text.numeric(
          TOPIC,
          "6.1.6.1.12",
          "Number::lessThan",
          "x, y",
          """
      1   if the first is NaN: they have no order, and the answer is undefined
      2   if the second is NaN: they have no order, and the answer is undefined
      3   if {x} and {y} are the same number: the first is not less
      4   if they are 0 and -0: the first is not less
      5   if they are -0 and 0: the first is not less
      6   if the first is Infinity: it is not less
      7   if the second is Infinity: {x} is less
      8   if the second is -Infinity: {x} is not less
      9   if the first is -Infinity: it is less
      10  ~ both are finite
      11  see whether {x} is below {y}, giving {result}
      """);

  private static final Clause EQUAL =
      Text.numeric(
          TOPIC,
          "6.1.6.1.13",
          "Number::equal",
          "x, y",
          """
      1  if the first is NaN: they are not equal, since NaN equals nothing
      2  if the second is NaN: they are not equal, since NaN equals nothing
      3  if {x} and {y} are the same number: they are equal
      4  if they are 0 and -0: they are equal
      5  if they are -0 and 0: they are equal
      6  {x} and {y} are different numbers, so they are not equal
      """);

  private static final String SAMENESS =
      """
      1  if both are NaN: they are the same
      2  if they are 0 and -0: ZEROS
      3  if they are -0 and 0: ZEROS
      4  if {x} and {y} are one number: they are the same
      5  {x} and {y} are different numbers, so they are not the same
      """;
  private static final Clause SAME_VALUE =
      Text.numeric(
          TOPIC,
          "6.1.6.1.14",
          "Number::sameValue",
          "x, y",
          SAMENESS.replace("ZEROS", "they are not the same"));
  private static final Clause SAME_VALUE_ZERO =
      Text.numeric(
          TOPIC,
          "6.1.6.1.15",
          "Number::sameValueZero",
          "x, y",
          SAMENESS.replace("ZEROS", "they count as the same"));

  private NumberComparison() {}

  static LessThan lessThan(Operations ops, double x, double y) {
    Steps s = LESS_THAN.enter(ops, x, y);
    if (s.step("1").holds(Double.isNaN(x)) || s.step("2").holds(Double.isNaN(y))) {
      return s.returns(LessThan.UNDEFINED);
    }
    if (s.step("3").holds(isSameNumber(x, y))
        || s.step("4").holds(isPlusZero(x) && isMinusZero(y))
        || s.step("5").holds(isMinusZero(x) && isPlusZero(y))
        || s.step("6").holds(x == Double.POSITIVE_INFINITY)) {
      return s.returns(LessThan.FALSE);
    }
    if (s.step("7").holds(y == Double.POSITIVE_INFINITY)) {
      return s.returns(LessThan.TRUE);
    }
    if (s.step("8").holds(y == Double.NEGATIVE_INFINITY)) {
      return s.returns(LessThan.FALSE);
    }
    if (s.step("9").holds(x == Double.NEGATIVE_INFINITY)) {
      return s.returns(LessThan.TRUE);
    }
    return s.step("10").step("11").returns(LessThan.of(x < y));
  }

  static boolean equal(Operations ops, double x, double y) {
    Steps s = EQUAL.enter(ops, x, y);
    if (s.step("1").holds(Double.isNaN(x)) || s.step("2").holds(Double.isNaN(y))) {
      return s.returns(false);
    }
    if (s.step("3").holds(isSameNumber(x, y))
        || s.step("4").holds(isPlusZero(x) && isMinusZero(y))
        || s.step("5").holds(isMinusZero(x) && isPlusZero(y))) {
      return s.returns(true);
    }
    return s.step("6").returns(false);
  }

  /** Number::sameValue, or where {@code zerosAreSame}, Number::sameValueZero. */
  static boolean same(Operations ops, double x, double y, boolean zerosAreSame) {
    Steps s = (zerosAreSame ? SAME_VALUE_ZERO : SAME_VALUE).enter(ops, x, y);
    if (s.step("1").holds(Double.isNaN(x) && Double.isNaN(y))) {
      return s.returns(true);
    }
    if (s.step("2").holds(isPlusZero(x) && isMinusZero(y))
        || s.step("3").holds(isMinusZero(x) && isPlusZero(y))) {
      return s.returns(zerosAreSame);
    }
    if (s.step("4").holds(isSameNumber(x, y))) {
      return s.returns(true);
    }
    return s.step("5").returns(false);
  }
}
