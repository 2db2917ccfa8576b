package dev.esops.es5;

import static dev.esops.common.algorithm.NumberValues.isMinusZero;
import static dev.esops.common.algorithm.NumberValues.isPlusZero;
import static dev.esops.common.algorithm.NumberValues.isSameNumber;

import dev.esops.Hint;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 11.8.5: the comparison behind {@code <}, {@code >}, {@code <=} and {@code >=}. */
final class Relational {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause LESS_THAN =
      TOPIC
          .at("11.8.5")
          .declare(
              Operation.LESS_THAN,
              "Abstract Relational Comparison",
              "x, y, LeftFirst",
              """
      1    ~ if {x} was written first: convert it first
      1.a  px = turn {x} into a primitive
      1.b  py = turn {y} into a primitive
      2    ~ {y} was written first, so convert it first
      2.a  py = turn {y} into a primitive
      2.b  px = turn {x} into a primitive
      3    if {px} and {py} are not both strings: compare them as numbers
      3.a  nx = turn {px} into a number
      3.b  ny = turn {py} into a number
      3.c  if the first is NaN: they have no order, and the answer is undefined
      3.d  if the second is NaN: they have no order, and the answer is undefined
      3.e  if {nx} and {ny} are the same number: the first is not less
      3.f  if they are 0 and -0: the first is not less
      3.g  if they are -0 and 0: the first is not less
      3.h  if the first is Infinity: it is not less
      3.i  if the second is Infinity: {nx} is less
      3.j  if the second is -Infinity: {nx} is not less
      3.k  if the first is -Infinity: it is less
      3.l  see whether {nx} is below {ny}, giving {result}
      4    both are strings, so compare them character by character
      4.a  if {px} starts with all of {py}: it is not less
      4.b  if {py} starts with all of {px}: the shorter one is less
      4.c  k = find the first position where they differ
      4.d  m = take the character code there in {px}
      4.e  n = take the character code there in {py}
      4.f  see whether {m:char} is below {n:char}, giving {result}
      """);

  private Relational() {}

  static LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    Steps s = LESS_THAN.enter(ops, x, y, leftFirst);
    JsValue px;
    JsValue py;
    if (s.step("1").holds(leftFirst)) {
      px = s.step("1.a").gives(ops.toPrimitive(x, Hint.NUMBER));
      py = s.step("1.b").gives(ops.toPrimitive(y, Hint.NUMBER));
    } else {
      s.step("2");
      py = s.step("2.a").gives(ops.toPrimitive(y, Hint.NUMBER));
      px = s.step("2.b").gives(ops.toPrimitive(x, Hint.NUMBER));
    }
    if (s.step("3").holds(!(px.isString() && py.isString()))) {
      double nx = s.step("3.a").gives(ops.toNumber(px));
      double ny = s.step("3.b").gives(ops.toNumber(py));
      if (s.step("3.c").holds(Double.isNaN(nx)) || s.step("3.d").holds(Double.isNaN(ny))) {
        return s.returns(LessThan.UNDEFINED);
      }
      if (s.step("3.e").holds(isSameNumber(nx, ny))
          || s.step("3.f").holds(isPlusZero(nx) && isMinusZero(ny))
          || s.step("3.g").holds(isMinusZero(nx) && isPlusZero(ny))
          || s.step("3.h").holds(nx == Double.POSITIVE_INFINITY)) {
        return s.returns(LessThan.FALSE);
      }
      if (s.step("3.i").holds(ny == Double.POSITIVE_INFINITY)) {
        return s.returns(LessThan.TRUE);
      }
      if (s.step("3.j").holds(ny == Double.NEGATIVE_INFINITY)) {
        return s.returns(LessThan.FALSE);
      }
      if (s.step("3.k").holds(nx == Double.NEGATIVE_INFINITY)) {
        return s.returns(LessThan.TRUE);
      }
      return s.step("3.l").returns(LessThan.of(nx < ny));
    }
    s.step("4");
    String sx = Strings.read(ops, px);
    String sy = Strings.read(ops, py);
    if (s.step("4.a").holds(sx.startsWith(sy))) {
      return s.returns(LessThan.FALSE);
    }
    if (s.step("4.b").holds(sy.startsWith(sx))) {
      return s.returns(LessThan.TRUE);
    }
    int k = s.step("4.c").gives(Strings.firstDifference(sx, sy));
    int m = s.step("4.d").gives((int) sx.charAt(k));
    int n = s.step("4.e").gives((int) sy.charAt(k));
    return s.step("4.f").returns(LessThan.of(m < n));
  }
}
