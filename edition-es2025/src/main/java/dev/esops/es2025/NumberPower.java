package dev.esops.es2025;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.esops.BinaryOp;
import dev.esops.Operations;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 6.1.6.1.3: {@code **} on numbers. */
final class NumberPower {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause EXPONENTIATE =
      Text.numeric(
          TOPIC,
          "6.1.6.1.3",
          "Number::exponentiate",
          "base, exponent",
          """
      1      if the exponent is NaN: the answer is NaN
      2      if the exponent is a zero: the answer is 1, whatever the base
      3      if the base is NaN: the answer is NaN
      4      ~ if the base is Infinity
      4.a    a positive power of Infinity is Infinity and a negative one 0, so the answer is {result}
      5      ~ if the base is -Infinity
      5.a    ~ if {exponent} is positive
      5.a.i  a positive power of -Infinity is infinite, and negative if odd, so the answer is {result}
      5.b    ~ {exponent} is negative
      5.b.i  a negative power of -Infinity is a zero, and -0 if odd, so the answer is {result}
      6      ~ if the base is 0
      6.a    a positive power of 0 is 0 and a negative one Infinity, so the answer is {result}
      7      ~ if the base is -0
      7.a    ~ if {exponent} is positive
      7.a.i  a positive power of -0 is a zero, and -0 if odd, so the answer is {result}
      7.b    ~ {exponent} is negative
      7.b.i  a negative power of -0 is infinite, and negative if odd, so the answer is {result}
      8      ~ the base is finite and not zero
      9      ~ if the exponent is Infinity
      9.a    if {base} is further from zero than 1: its powers grow to Infinity
      9.b    if the base is 1 or -1: its infinite power is NaN
      9.c    {base} is nearer zero than 1, so its powers shrink to 0
      10     ~ if the exponent is -Infinity
      10.a   if {base} is further from zero than 1: its negative powers shrink to 0
      10.b   if the base is 1 or -1: its infinite power is NaN
      10.c   {base} is nearer zero than 1, so its negative powers grow to Infinity
      11     ~ the exponent is finite and not zero
      12     if {base} is negative and {exponent} has a fraction: the answer is NaN
      13     raise {base} to the power {exponent}, giving {result}
      """);

  private NumberPower() {}

  static double exponentiate(Operations ops, double base, double exponent) {
    Steps s = EXPONENTIATE.enter(ops, base, exponent);
    if (s.step("1").holds(Double.isNaN(exponent))) {
      return s.returns(NaN);
    }
    if (s.step("2").holds(exponent == 0)) {
      return s.returns(1.0);
    }
    if (s.step("3").holds(Double.isNaN(base))) {
      return s.returns(NaN);
    }
    if (s.step("4").holds(base == POSITIVE_INFINITY)) {
      return s.step("4.a").returns(exponent > 0 ? POSITIVE_INFINITY : 0.0);
    }
    if (s.step("5").holds(base == NEGATIVE_INFINITY)) {
      return s.step("5.a").holds(exponent > 0)
          ? s.step("5.a.i").returns(isOdd(exponent) ? NEGATIVE_INFINITY : POSITIVE_INFINITY)
          : s.step("5.b").step("5.b.i").returns(isOdd(exponent) ? -0.0 : 0.0);
    }
    if (s.step("6").holds(NumberValues.isPlusZero(base))) {
      return s.step("6.a").returns(exponent > 0 ? 0.0 : POSITIVE_INFINITY);
    }
    if (s.step("7").holds(NumberValues.isMinusZero(base))) {
      return s.step("7.a").holds(exponent > 0)
          ? s.step("7.a.i").returns(isOdd(exponent) ? -0.0 : 0.0)
          : s.step("7.b")
              .step("7.b.i")
              .returns(isOdd(exponent) ? NEGATIVE_INFINITY : POSITIVE_INFINITY);
    }
    if (s.step("8").step("9").holds(exponent == POSITIVE_INFINITY)) {
      if (s.step("9.a").holds(Math.abs(base) > 1)) {
        return s.returns(POSITIVE_INFINITY);
      }
      return s.step("9.b").holds(Math.abs(base) == 1) ? s.returns(NaN) : s.step("9.c").returns(0.0);
    }
    if (s.step("10").holds(exponent == NEGATIVE_INFINITY)) {
      if (s.step("10.a").holds(Math.abs(base) > 1)) {
        return s.returns(0.0);
      }
      return s.step("10.b").holds(Math.abs(base) == 1)
          ? s.returns(NaN)
          : s.step("10.c").returns(POSITIVE_INFINITY);
    }
    if (s.step("11").step("12").holds(base < 0 && exponent != Math.rint(exponent))) {
      return s.returns(NaN);
    }
    return s.step("13").returns(NumberValues.arithmetic(BinaryOp.EXPONENTIATE, base, exponent));
  }

  private static boolean isOdd(double number) {
    return Math.abs(number % 2) == 1;
  }
}
