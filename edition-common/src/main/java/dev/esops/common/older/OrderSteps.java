package dev.esops.common.older;

import static dev.esops.common.algorithm.NumberValues.isMinusZero;
import static dev.esops.common.algorithm.NumberValues.isPlusZero;
import static dev.esops.common.algorithm.NumberValues.isSameNumber;

import dev.esops.Hint;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.common.algorithm.Strings;
import dev.esops.trace.Steps;

/**
 * The runs of steps that the texts from ES5 on have in common for {@code <}. {@code at} gives the
 * labels that a text has for them, in order. Each leaves the caller to end the call.
 */
public final class OrderSteps {
  /** Steps 1 and 2, up to ES2019. */
  public static final String TO_PRIMITIVES =
      """
      1    ~ if {x} was written first: convert it first
      1.a  px = turn {x} into a primitive
      1.b  py = turn {y} into a primitive
      2    ~ {y} was written first, so convert it first
      2.a  py = turn {y} into a primitive
      2.b  px = turn {x} into a primitive
      """;

  /** The steps for two strings, from ES2015 to ES2022. */
  public static final String BY_PREFIX =
      """
      3.a  if {px} starts with all of {py}: it is not less
      3.b  if {py} starts with all of {px}: the shorter one is less
      3.c  k = find the first position where they differ
      3.d  m = take the character code there in {px}
      3.e  n = take the character code there in {py}
      3.f  see whether {m:char} is below {n:char}, giving {result}
      """;

  /** The two sides, once converted. */
  public record Primitives(JsValue px, JsValue py) {}

  private OrderSteps() {}

  /** Runs {@link #TO_PRIMITIVES}. */
  public static Primitives toPrimitives(
      Operations ops, Steps s, JsValue x, JsValue y, boolean leftFirst) {
    if (s.step("1").holds(leftFirst)) {
      JsValue px = s.step("1.a").gives(ops.toPrimitive(x, Hint.NUMBER));
      return new Primitives(px, s.step("1.b").gives(ops.toPrimitive(y, Hint.NUMBER)));
    }
    JsValue py = s.step("2").step("2.a").gives(ops.toPrimitive(y, Hint.NUMBER));
    return new Primitives(s.step("2.b").gives(ops.toPrimitive(x, Hint.NUMBER)), py);
  }

  /** The ten steps that order two numbers, up to ES2019. */
  public static LessThan ofNumbers(Steps s, double nx, double ny, String... at) {
    if (s.step(at[0]).holds(Double.isNaN(nx)) || s.step(at[1]).holds(Double.isNaN(ny))) {
      return LessThan.UNDEFINED;
    }
    if (s.step(at[2]).holds(isSameNumber(nx, ny))
        || s.step(at[3]).holds(isPlusZero(nx) && isMinusZero(ny))
        || s.step(at[4]).holds(isMinusZero(nx) && isPlusZero(ny))
        || s.step(at[5]).holds(nx == Double.POSITIVE_INFINITY)) {
      return LessThan.FALSE;
    }
    if (s.step(at[6]).holds(ny == Double.POSITIVE_INFINITY)) {
      return LessThan.TRUE;
    }
    if (s.step(at[7]).holds(ny == Double.NEGATIVE_INFINITY)) {
      return LessThan.FALSE;
    }
    if (s.step(at[8]).holds(nx == Double.NEGATIVE_INFINITY)) {
      return LessThan.TRUE;
    }
    s.step(at[9]);
    return LessThan.of(nx < ny);
  }

  /** The four steps that order two strings of which neither starts with the other, up to ES2022. */
  public static LessThan atFirstDifference(Steps s, String sx, String sy, String... at) {
    int k = s.step(at[0]).gives(Strings.firstDifference(sx, sy));
    int m = s.step(at[1]).gives((int) sx.charAt(k));
    int n = s.step(at[2]).gives((int) sy.charAt(k));
    s.step(at[3]);
    return LessThan.of(m < n);
  }
}
