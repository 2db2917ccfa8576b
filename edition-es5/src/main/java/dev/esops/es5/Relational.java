package dev.esops.es5;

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

/** 11.8.5: the comparison behind {@code <}, {@code >}, {@code <=} and {@code >=}. */
final class Relational extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Relational();

  private static final Clause LESS_THAN =
      TOPIC
          .at("11.8.5")
          .declare(
              Operation.LESS_THAN,
              "Abstract Relational Comparison",
              "x, y, LeftFirst",
              OrderSteps.TO_PRIMITIVES
                  + """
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

  @Override
  public LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    Steps s = LESS_THAN.enter(ops, x, y, leftFirst);
    OrderSteps.Primitives both = OrderSteps.toPrimitives(ops, s, x, y, leftFirst);
    JsValue px = both.px();
    JsValue py = both.py();
    if (s.step("3").holds(!(px.isString() && py.isString()))) {
      double nx = s.step("3.a").gives(ops.toNumber(px));
      double ny = s.step("3.b").gives(ops.toNumber(py));
      return s.returns(
          OrderSteps.ofNumbers(
              s, nx, ny, "3.c", "3.d", "3.e", "3.f", "3.g", "3.h", "3.i", "3.j", "3.k", "3.l"));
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
    return s.returns(OrderSteps.atFirstDifference(s, sx, sy, "4.c", "4.d", "4.e", "4.f"));
  }
}
