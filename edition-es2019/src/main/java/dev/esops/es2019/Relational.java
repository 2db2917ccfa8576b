package dev.esops.es2019;

import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OrderSteps;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.2.13 and 7.2.9: the comparison behind {@code <}, {@code >}, {@code <=} and {@code >=}. */
final class Relational extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Relational();

  private static final Clause LESS_THAN =
      TOPIC
          .at("7.2.13", "abstract-relational-comparison")
          .declare(
              Operation.LESS_THAN,
              "Abstract Relational Comparison",
              "x, y, LeftFirst",
              OrderSteps.TO_PRIMITIVES
                  + """
      3    if {px} and {py} are both strings: compare them character by character
      """
                  + OrderSteps.BY_PREFIX
                  + """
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

  @Override
  public LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    Steps s = LESS_THAN.enter(ops, x, y, leftFirst);
    OrderSteps.Primitives both = OrderSteps.toPrimitives(ops, s, x, y, leftFirst);
    JsValue px = both.px();
    JsValue py = both.py();
    if (s.step("3").holds(px.isString() && py.isString())) {
      String sx = Strings.read(ops, px);
      String sy = Strings.read(ops, py);
      if (s.step("3.a").holds(isStringPrefix(ops, sy, sx))) {
        return s.returns(LessThan.FALSE);
      }
      if (s.step("3.b").holds(isStringPrefix(ops, sx, sy))) {
        return s.returns(LessThan.TRUE);
      }
      return s.returns(OrderSteps.atFirstDifference(s, sx, sy, "3.c", "3.d", "3.e", "3.f"));
    }
    s.step("4").step("4.a");
    double nx = s.step("4.b").gives(ops.toNumber(px));
    double ny = s.step("4.c").gives(ops.toNumber(py));
    return s.returns(
        OrderSteps.ofNumbers(
            s, nx, ny, "4.d", "4.e", "4.f", "4.g", "4.h", "4.i", "4.j", "4.k", "4.l", "4.m"));
  }

  private static boolean isStringPrefix(Operations ops, String p, String q) {
    return IS_STRING_PREFIX.enter(ops, p, q).step("1").step("2").step("3").returns(q.startsWith(p));
  }
}
