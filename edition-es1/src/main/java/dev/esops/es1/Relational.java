package dev.esops.es1;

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

/**
 * 11.8.5: the comparison behind {@code <}. It always converts x first, so {@code >} and {@code <=},
 * which swap their operands, convert the right one first.
 */
@SuppressWarnings("LabelledBreakTarget") // Each label is the target of a jump in the text.
final class Relational {
  static final Topic TOPIC = GotoEdition.newTopic();

  private static final Clause LESS_THAN =
      TOPIC
          .at("11.8.5")
          .declare(
              Operation.LESS_THAN,
              "Abstract Relational Comparison",
              "x, y",
              """
      1   px = turn {x} into a primitive
      2   py = turn {y} into a primitive
      3   if {px} and {py} are both strings: go to step 16
      4   nx = they are not both strings, so turn {px} into a number
      5   ny = turn {py} into a number
      6   if the first is NaN: they have no order, and the answer is undefined
      7   if the second is NaN: they have no order, and the answer is undefined
      8   if {nx} and {ny} are the same number: the first is not less
      9   if they are 0 and -0: the first is not less
      10  if they are -0 and 0: the first is not less
      11  if the first is Infinity: it is not less
      12  if the second is Infinity: {nx} is less
      13  if the second is -Infinity: {nx} is not less
      14  if the first is -Infinity: it is less
      15  see whether {nx} is below {ny}, giving {result}
      16  if {px} starts with all of {py}: it is not less
      17  if {py} starts with all of {px}: the shorter one is less
      18  k = find the first position where they differ
      19  m = take the character code there in {px}
      20  n = take the character code there in {py}
      21  see whether {m:char} is below {n:char}, giving {result}
      """);

  private Relational() {}

  static LessThan lessThan(Operations ops, JsValue x, JsValue y) {
    Steps s = LESS_THAN.enter(ops, x, y);
    JsValue px = s.step("1").gives(ops.toPrimitive(x, Hint.NUMBER));
    JsValue py = s.step("2").gives(ops.toPrimitive(y, Hint.NUMBER));
    step16:
    {
      if (s.step("3").holds(px.isString() && py.isString())) {
        break step16;
      }
      double nx = s.step("4").gives(ops.toNumber(px));
      double ny = s.step("5").gives(ops.toNumber(py));
      if (s.step("6").holds(Double.isNaN(nx)) || s.step("7").holds(Double.isNaN(ny))) {
        return s.returns(LessThan.UNDEFINED);
      }
      if (s.step("8").holds(isSameNumber(nx, ny))
          || s.step("9").holds(isPlusZero(nx) && isMinusZero(ny))
          || s.step("10").holds(isMinusZero(nx) && isPlusZero(ny))
          || s.step("11").holds(nx == Double.POSITIVE_INFINITY)) {
        return s.returns(LessThan.FALSE);
      }
      if (s.step("12").holds(ny == Double.POSITIVE_INFINITY)) {
        return s.returns(LessThan.TRUE);
      }
      if (s.step("13").holds(ny == Double.NEGATIVE_INFINITY)) {
        return s.returns(LessThan.FALSE);
      }
      if (s.step("14").holds(nx == Double.NEGATIVE_INFINITY)) {
        return s.returns(LessThan.TRUE);
      }
      return s.step("15").returns(LessThan.of(nx < ny));
    }
    String sx = Strings.read(ops, px);
    String sy = Strings.read(ops, py);
    if (s.step("16").holds(sx.startsWith(sy))) {
      return s.returns(LessThan.FALSE);
    }
    if (s.step("17").holds(sy.startsWith(sx))) {
      return s.returns(LessThan.TRUE);
    }
    int k = s.step("18").gives(Strings.firstDifference(sx, sy));
    int m = s.step("19").gives((int) sx.charAt(k));
    int n = s.step("20").gives((int) sy.charAt(k));
    return s.step("21").returns(LessThan.of(m < n));
  }
}
