package dev.esops.es2025;

import static dev.esops.common.algorithm.NumberValues.isMinusZero;
import static dev.esops.common.algorithm.NumberValues.isPlusZero;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Double.isInfinite;
import static java.lang.Double.isNaN;

import dev.esops.Operations;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 6.1.6.1.1 and 6.1.6.1.4 to 6.1.6.1.8: arithmetic on numbers. */
final class NumberArithmetic {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause UNARY_MINUS =
      Text.numeric(
          TOPIC,
          "6.1.6.1.1",
          "Number::unaryMinus",
          "x",
          """
      1  if the number is NaN: the answer is NaN too
      2  change the sign of {x}, giving {result}
      """);

  private static final Clause MULTIPLY =
      Text.numeric(
          TOPIC,
          "6.1.6.1.4",
          "Number::multiply",
          "x, y",
          """
      1    if either is NaN: the answer is NaN
      2    ~ if {x} is infinite
      2.a  if {x} is multiplied by zero: the answer is NaN
      2.b  if {y} is positive: the answer stays {x}
      2.c  {y} is negative, so {x} changes its sign
      3    ~ if {y} is infinite
      3.a  if zero is multiplied by {y}: the answer is NaN
      3.b  if {x} is positive: the answer stays {y}
      3.c  {x} is negative, so {y} changes its sign
      4    ~ if the first is -0
      4.a  if {y} has a minus sign too: the answer is 0
      4.b  only the zero has a minus sign, so the answer is -0
      5    ~ if the second is -0
      5.a  if {x} has a minus sign too: the answer is 0
      5.b  only the zero has a minus sign, so the answer is -0
      6    multiply {x} by {y}, giving {result}
      """);

  private static final Clause DIVIDE =
      Text.numeric(
          TOPIC,
          "6.1.6.1.5",
          "Number::divide",
          "x, y",
          """
      1    if either is NaN: the answer is NaN
      2    ~ if {x} is infinite
      2.a  if both are infinite: the answer is NaN
      2.b  if {y} has no minus sign: the answer stays {x}
      2.c  {y} has a minus sign, so {x} changes its sign
      3    ~ if the divisor is Infinity
      3.a  dividing by Infinity gives a zero with the sign of {x}
      4    ~ if the divisor is -Infinity
      4.a  dividing by -Infinity gives a zero with the opposite sign to {x}
      5    ~ if the dividend is a zero
      5.a  if zero is divided by zero: the answer is NaN
      5.b  if {y} is positive: the answer stays {x}
      5.c  {y} is negative, so {x} changes its sign
      6    ~ if the divisor is 0
      6.a  dividing by 0 gives an infinity with the sign of {x}
      7    ~ if the divisor is -0
      7.a  dividing by -0 gives an infinity with the opposite sign to {x}
      8    divide {x} by {y}, giving {result}
      """);

  private static final Clause REMAINDER =
      Text.numeric(
          TOPIC,
          "6.1.6.1.6",
          "Number::remainder",
          "n, d",
          """
      1   if either is NaN: the answer is NaN
      2   if {n} is infinite: the answer is NaN
      3   if {d} is infinite: all of {n} is left over
      4   if the divisor is a zero: the answer is NaN
      5   if the dividend is a zero: the answer stays {n}
      6   ~ both are finite, and neither is zero
      7   ~ divide {n} by {d} exactly
      8   ~ drop the fraction
      9   r = take from {n} every whole {d} that fits in it
      10  if nothing is left of a negative number: the answer is -0
      11  ~ the answer is {result}
      """);

  private static final Clause ADD =
      Text.numeric(
          TOPIC,
          "6.1.6.1.7",
          "Number::add",
          "x, y",
          """
      1  if either is NaN: the answer is NaN
      2  if they are Infinity and -Infinity: the answer is NaN
      3  if they are -Infinity and Infinity: the answer is NaN
      4  if {x} is infinite: the answer stays {x}
      5  if {y} is infinite: the answer stays {y}
      6  ~ both are finite
      7  if both are -0: the answer is -0
      8  add {x} and {y}, giving {result}
      """);

  private static final Clause SUBTRACT =
      Text.numeric(
          TOPIC,
          "6.1.6.1.8",
          "Number::subtract",
          "x, y",
          "1  ~ change the sign of {y} and add it to {x}");

  private NumberArithmetic() {}

  static double unaryMinus(Operations ops, double x) {
    Steps s = UNARY_MINUS.enter(ops, x);
    if (s.step("1").holds(isNaN(x))) {
      return s.returns(NaN);
    }
    return s.step("2").returns(-x);
  }

  static double multiply(Operations ops, double x, double y) {
    Steps s = MULTIPLY.enter(ops, x, y);
    if (s.step("1").holds(isNaN(x) || isNaN(y))) {
      return s.returns(NaN);
    }
    if (s.step("2").holds(isInfinite(x))) {
      if (s.step("2.a").holds(y == 0)) {
        return s.returns(NaN);
      }
      return s.step("2.b").holds(y > 0) ? s.returns(x) : s.step("2.c").returns(-x);
    }
    if (s.step("3").holds(isInfinite(y))) {
      if (s.step("3.a").holds(x == 0)) {
        return s.returns(NaN);
      }
      return s.step("3.b").holds(x > 0) ? s.returns(y) : s.step("3.c").returns(-y);
    }
    if (s.step("4").holds(isMinusZero(x))) {
      return s.step("4.a").holds(isMinusZero(y) || y < 0)
          ? s.returns(0.0)
          : s.step("4.b").returns(-0.0);
    }
    if (s.step("5").holds(isMinusZero(y))) {
      return s.step("5.a").holds(x < 0) ? s.returns(0.0) : s.step("5.b").returns(-0.0);
    }
    // Read as real arithmetic, 0 × -1 would lose its sign; the clause asks for IEEE 754's rules.
    return s.step("6").returns(x * y);
  }

  static double divide(Operations ops, double x, double y) {
    Steps s = DIVIDE.enter(ops, x, y);
    if (s.step("1").holds(isNaN(x) || isNaN(y))) {
      return s.returns(NaN);
    }
    if (s.step("2").holds(isInfinite(x))) {
      if (s.step("2.a").holds(isInfinite(y))) {
        return s.returns(NaN);
      }
      return s.step("2.b").holds(isPlusZero(y) || y > 0) ? s.returns(x) : s.step("2.c").returns(-x);
    }
    if (s.step("3").holds(y == POSITIVE_INFINITY)) {
      return s.step("3.a").returns(isPlusZero(x) || x > 0 ? 0.0 : -0.0);
    }
    if (s.step("4").holds(y == NEGATIVE_INFINITY)) {
      return s.step("4.a").returns(isPlusZero(x) || x > 0 ? -0.0 : 0.0);
    }
    if (s.step("5").holds(x == 0)) {
      if (s.step("5.a").holds(y == 0)) {
        return s.returns(NaN);
      }
      return s.step("5.b").holds(y > 0) ? s.returns(x) : s.step("5.c").returns(-x);
    }
    if (s.step("6").holds(isPlusZero(y))) {
      return s.step("6.a").returns(x > 0 ? POSITIVE_INFINITY : NEGATIVE_INFINITY);
    }
    if (s.step("7").holds(isMinusZero(y))) {
      return s.step("7.a").returns(x > 0 ? NEGATIVE_INFINITY : POSITIVE_INFINITY);
    }
    return s.step("8").returns(x / y);
  }

  static double remainder(Operations ops, double n, double d) {
    Steps s = REMAINDER.enter(ops, n, d);
    if (s.step("1").holds(isNaN(n) || isNaN(d)) || s.step("2").holds(isInfinite(n))) {
      return s.returns(NaN);
    }
    if (s.step("3").holds(isInfinite(d))) {
      return s.returns(n);
    }
    if (s.step("4").holds(d == 0)) {
      return s.returns(NaN);
    }
    if (s.step("5").holds(n == 0)) {
      return s.returns(n);
    }
    // Java's % does steps 7 to 9 exactly; adding zero drops a sign that a real zero does not have.
    double r = s.step("6").step("7").step("8").step("9").gives(n % d + 0.0);
    if (s.step("10").holds(r == 0 && n < 0)) {
      return s.returns(-0.0);
    }
    return s.step("11").returns(r);
  }

  static double add(Operations ops, double x, double y) {
    Steps s = ADD.enter(ops, x, y);
    if (s.step("1").holds(isNaN(x) || isNaN(y))
        || s.step("2").holds(x == POSITIVE_INFINITY && y == NEGATIVE_INFINITY)
        || s.step("3").holds(x == NEGATIVE_INFINITY && y == POSITIVE_INFINITY)) {
      return s.returns(NaN);
    }
    if (s.step("4").holds(isInfinite(x))) {
      return s.returns(x);
    }
    if (s.step("5").holds(isInfinite(y))) {
      return s.returns(y);
    }
    if (s.step("6").step("7").holds(isMinusZero(x) && isMinusZero(y))) {
      return s.returns(-0.0);
    }
    return s.step("8").returns(x + y);
  }

  static double subtract(Operations ops, double x, double y) {
    return SUBTRACT.enter(ops, x, y).step("1").returns(add(ops, x, unaryMinus(ops, y)));
  }
}
