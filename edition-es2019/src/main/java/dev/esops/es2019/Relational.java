package dev.esops.es2019;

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

/** 7.2.13 and 7.2.9: the comparison behind {@code <}, {@code >}, {@code <=} and {@code >=}. */
final class Relational {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause LESS_THAN =
      TOPIC
          .at("7.2.13", "abstract-relational-comparison")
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
      3    if {px} and {py} are both strings: compare them character by character
      3.a  if {px} starts with all of {py}: it is not less
      3.b  if {py} starts with all of {px}: the shorter one is less
      3.c  k = find the first position where they differ
      3.d  m = take the character code there in {px}
      3.e  n = take the character code there in {py}
      3.f  see whether {m:char} is below {n:char}, giving {result}
      4    {px} and {py} are not both strings, so compare them as numbers
      4.a  ~ converting a primitive runs no code, so the order no longer matters
      4.b  nx = turn {px} into a number
      4.c  ny = turn {py} into a number
      4.d  if the first is NaN: they have no order, and the answer is undefined
      4.e  if the second is NaN: they have no order, and the answer is undefined
      4.f  if {nx} and {ny} are the same number: the first is not less
      4.g  if they are 0 and -0: the first is not less
      4.h  if they are -0 and 0: the first is not less
      4.i  if the first is Infinity: it is not less
      4.j  if the second is Infinity: {nx} is less
      4.k  if the second is -Infinity: {nx} is not less
      4.l  if the first is -Infinity: it is less
      4.m  see whether {nx} is below {ny}, giving {result}
      """);

  private static final Clause IS_STRING_PREFIX =
      TOPIC
          .at("7.2.9", "isstringprefix")
          .declare(
              "IsStringPrefix",
              "p, q",
              """
      1  ~ {p} is a string
      2  ~ {q} is a string
      3  ~ see whether {q} starts with {p}, giving {result}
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
      py = s.step("2").step("2.a").gives(ops.toPrimitive(y, Hint.NUMBER));
      px = s.step("2.b").gives(ops.toPrimitive(x, Hint.NUMBER));
    }
    if (s.step("3").holds(px.isString() && py.isString())) {
      String sx = Strings.read(ops, px);
      String sy = Strings.read(ops, py);
      if (s.step("3.a").holds(isStringPrefix(ops, sy, sx))) {
        return s.returns(LessThan.FALSE);
      }
      if (s.step("3.b").holds(isStringPrefix(ops, sx, sy))) {
        return s.returns(LessThan.TRUE);
      }
      int k = s.step("3.c").gives(Strings.firstDifference(sx, sy));
      int m = s.step("3.d").gives((int) sx.charAt(k));
      int n = s.step("3.e").gives((int) sy.charAt(k));
      return s.step("3.f").returns(LessThan.of(m < n));
    }
    s.step("4").step("4.a");
    double nx = s.step("4.b").gives(ops.toNumber(px));
    double ny = s.step("4.c").gives(ops.toNumber(py));
    if (s.step("4.d").holds(Double.isNaN(nx)) || s.step("4.e").holds(Double.isNaN(ny))) {
      return s.returns(LessThan.UNDEFINED);
    }
    if (s.step("4.f").holds(isSameNumber(nx, ny))
        || s.step("4.g").holds(isPlusZero(nx) && isMinusZero(ny))
        || s.step("4.h").holds(isMinusZero(nx) && isPlusZero(ny))
        || s.step("4.i").holds(nx == Double.POSITIVE_INFINITY)) {
      return s.returns(LessThan.FALSE);
    }
    if (s.step("4.j").holds(ny == Double.POSITIVE_INFINITY)) {
      return s.returns(LessThan.TRUE);
    }
    if (s.step("4.k").holds(ny == Double.NEGATIVE_INFINITY)) {
      return s.returns(LessThan.FALSE);
    }
    if (s.step("4.l").holds(nx == Double.NEGATIVE_INFINITY)) {
      return s.returns(LessThan.TRUE);
    }
    return s.step("4.m").returns(LessThan.of(nx < ny));
  }

  private static boolean isStringPrefix(Operations ops, String p, String q) {
    return IS_STRING_PREFIX.enter(ops, p, q).step("1").step("2").step("3").returns(q.startsWith(p));
  }
}
