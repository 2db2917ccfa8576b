package dev.esops.common.older;

import static dev.esops.common.algorithm.NumberValues.isMinusZero;
import static dev.esops.common.algorithm.NumberValues.isPlusZero;
import static dev.esops.common.algorithm.NumberValues.isSameNumber;
import static dev.esops.common.algorithm.NumberValues.numberOf;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.trace.Steps;

/**
 * The runs of steps that the equalities of ES5 to ES2019 have in common. Each ends the call. {@code
 * at} gives the labels that a text has for them, in order.
 */
public final class EqualitySteps {
  /** Steps 1 to 4 of {@code ===} in ES5 and ES2015. */
  public static final String STRICT_UP_TO_NUMBERS =
      """
      1    if {x} and {y} have different types: they are not equal
      2    if both are undefined: they are equal
      3    if both are null: they are equal
      4    ~ if both are numbers
      4.a  if the first is NaN: they are not equal, since NaN equals nothing
      4.b  if the second is NaN: they are not equal, since NaN equals nothing
      4.c  if {x} and {y} are the same number: they are equal
      4.d  if they are 0 and -0: they are equal
      4.e  if they are -0 and 0: they are equal
      4.f  {x} and {y} are different numbers, so they are not equal
      """;

  private EqualitySteps() {}

  /** The six steps that say whether two numbers are equal. */
  public static boolean equalNumbers(Steps s, JsValue x, JsValue y, String... at) {
    double nx = numberOf(x);
    double ny = numberOf(y);
    if (s.step(at[0]).holds(Double.isNaN(nx)) || s.step(at[1]).holds(Double.isNaN(ny))) {
      return s.returns(false);
    }
    if (s.step(at[2]).holds(isSameNumber(nx, ny))
        || s.step(at[3]).holds(isPlusZero(nx) && isMinusZero(ny))
        || s.step(at[4]).holds(isMinusZero(nx) && isPlusZero(ny))) {
      return s.returns(true);
    }
    return s.step(at[5]).returns(false);
  }

  /** The five steps that say whether two numbers are the same value. */
  public static boolean sameNumbers(
      Steps s, JsValue x, JsValue y, boolean zerosAreSame, String... at) {
    double nx = numberOf(x);
    double ny = numberOf(y);
    if (s.step(at[0]).holds(Double.isNaN(nx) && Double.isNaN(ny))) {
      return s.returns(true);
    }
    if (s.step(at[1]).holds(isPlusZero(nx) && isMinusZero(ny))
        || s.step(at[2]).holds(isMinusZero(nx) && isPlusZero(ny))) {
      return s.returns(zerosAreSame);
    }
    if (s.step(at[3]).holds(isSameNumber(nx, ny))) {
      return s.returns(true);
    }
    return s.step(at[4]).returns(false);
  }

  /** Steps 4 to 10 of {@code ==}, which convert one side and compare again. */
  public static boolean converting(Operations ops, Steps s, JsValue x, JsValue y) {
    if (s.step("4").holds(x.isNumber() && y.isString())) {
      return s.returns(ops.looselyEqual(x, ops.toNumber(y)));
    }
    if (s.step("5").holds(x.isString() && y.isNumber())) {
      return s.returns(ops.looselyEqual(ops.toNumber(x), y));
    }
    if (s.step("6").holds(x.isBoolean())) {
      return s.returns(ops.looselyEqual(ops.toNumber(x), y));
    }
    if (s.step("7").holds(y.isBoolean())) {
      return s.returns(ops.looselyEqual(x, ops.toNumber(y)));
    }
    if (s.step("8").holds((x.isString() || x.isNumber() || x.isSymbol()) && y.isObject())) {
      return s.returns(ops.looselyEqual(x, ops.toPrimitive(y)));
    }
    if (s.step("9").holds(x.isObject() && (y.isString() || y.isNumber() || y.isSymbol()))) {
      return s.returns(ops.looselyEqual(ops.toPrimitive(x), y));
    }
    return s.step("10").returns(false);
  }
}
