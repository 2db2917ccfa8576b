package dev.esops.es2025;

import static dev.esops.common.algorithm.NumberValues.numberOf;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.esops.Hint;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.2.12: the comparison behind {@code <}, {@code >}, {@code <=} and {@code >=}. */
final class Relational {
  static final Topic TOPIC = Text.newTopic();

  /** Recording a position costs far more than reading it. */
  private static final int WORK_PER_TRACED_POSITION = 8;

  private static final Clause IS_LESS_THAN =
      TOPIC
          .at("7.2.12", "islessthan")
          .declare(
              Operation.LESS_THAN,
              "IsLessThan",
              "x, y, LeftFirst",
              """
      1         ~ if {x} was written first: convert it first
      1.a       px = turn {x} into a primitive
      1.b       py = turn {y} into a primitive
      2         ~ {y} was written first
      2.a       ~ converting it first keeps the order from left to right
      2.b       py = turn {y} into a primitive
      2.c       px = turn {x} into a primitive
      3         if {px} and {py} are both strings: compare them character by character
      3.a       ~ lx = measure {px}
      3.b       ~ ly = measure {py}
      3.c       ~ go through the positions that both have
      3.c.i     ~ cx = take the character code at position {i} of {px}
      3.c.ii    ~ cy = take the character code at position {i} of {py}
      3.c.iii   if at position {i}, {cx:char} is below {cy:char}: {px} is less
      3.c.iv    if at position {i}, {cx:char} is above {cy:char}: {px} is not less
      3.d       no character differs, so see whether the length {lx} is below {ly}, giving {result}
      4         {px} and {py} are not both strings, so compare them by size
      4.a       ~ if {px} is a BigInt and {py} a string
      4.a.i     ny = read the string {py} as a BigInt
      4.a.ii    if it spells no integer: they have no order, and the answer is undefined
      4.a.iii   compare {px} and {ny} as BigInts
      4.b       ~ if {px} is a string and {py} a BigInt
      4.b.i     nx = read the string {px} as a BigInt
      4.b.ii    if it spells no integer: they have no order, and the answer is undefined
      4.b.iii   compare {nx} and {py} as BigInts
      4.c       ~ converting a primitive runs no code, so the order no longer matters
      4.d       nx = turn {px} into a number or BigInt
      4.e       ny = turn {py} into a number or BigInt
      4.f       ~ if {nx} and {ny} have the same type
      4.f.i     ~ if both are numbers
      4.f.i.1   compare {nx} and {ny} as numbers
      4.f.ii    ~ they are not numbers
      4.f.ii.1  ~ both are BigInts
      4.f.ii.2  compare {nx} and {ny} as BigInts
      4.g       ~ one is a BigInt and the other a number
      4.h       if the number is NaN: they have no order, and the answer is undefined
      4.i       if the first is -Infinity or the second Infinity: {nx} is less
      4.j       if the first is Infinity or the second -Infinity: {nx} is not less
      4.k       see whether the exact value of {nx} is below {ny}, giving {result}
      """);

  private Relational() {}

  static LessThan isLessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    Steps s = IS_LESS_THAN.enter(ops, x, y, leftFirst);
    JsValue px;
    JsValue py;
    if (s.step("1").holds(leftFirst)) {
      px = s.step("1.a").gives(ops.toPrimitive(x, Hint.NUMBER));
      py = s.step("1.b").gives(ops.toPrimitive(y, Hint.NUMBER));
    } else {
      py = s.step("2").step("2.a").step("2.b").gives(ops.toPrimitive(y, Hint.NUMBER));
      px = s.step("2.c").gives(ops.toPrimitive(x, Hint.NUMBER));
    }
    if (s.step("3").holds(px.isString() && py.isString())) {
      String sx = Strings.read(ops, px);
      String sy = Strings.read(ops, py);
      int lx = s.step("3.a").gives(sx.length());
      int ly = s.step("3.b").gives(sy.length());
      s.step("3.c");
      for (int i = 0; i < Math.min(lx, ly); i++) {
        int cx = s.step("3.c.i").gives((int) sx.charAt(i));
        if (s.isRecording()) {
          ops.budget().spend(WORK_PER_TRACED_POSITION);
          s.bind("i", i);
        }
        int cy = s.step("3.c.ii").gives((int) sy.charAt(i));
        if (s.step("3.c.iii").holds(cx < cy)) {
          return s.returns(LessThan.TRUE);
        }
        if (s.step("3.c.iv").holds(cx > cy)) {
          return s.returns(LessThan.FALSE);
        }
      }
      return s.step("3.d").returns(LessThan.of(lx < ly));
    }
    if (s.step("4").step("4.a").holds(px.isBigInt() && py.isString())) {
      JsValue ny = s.step("4.a.i").gives(ops.stringToBigInt(((JsString) py).value()));
      if (s.step("4.a.ii").holds(ny.isUndefined())) {
        return s.returns(LessThan.UNDEFINED);
      }
      return s.step("4.a.iii").returns(BigIntArithmetic.lessThan(ops, px, ny));
    }
    if (s.step("4.b").holds(px.isString() && py.isBigInt())) {
      JsValue nx = s.step("4.b.i").gives(ops.stringToBigInt(((JsString) px).value()));
      if (s.step("4.b.ii").holds(nx.isUndefined())) {
        return s.returns(LessThan.UNDEFINED);
      }
      return s.step("4.b.iii").returns(BigIntArithmetic.lessThan(ops, nx, py));
    }
    JsValue nx = s.step("4.c").step("4.d").gives(ops.toNumeric(px));
    JsValue ny = s.step("4.e").gives(ops.toNumeric(py));
    if (s.step("4.f").holds(Equality.haveOneType(ops, nx, ny))) {
      if (s.step("4.f.i").holds(nx.isNumber())) {
        return s.step("4.f.i.1")
            .returns(NumberComparison.lessThan(ops, numberOf(nx), numberOf(ny)));
      }
      s.step("4.f.ii").step("4.f.ii.1");
      return s.step("4.f.ii.2").returns(BigIntArithmetic.lessThan(ops, nx, ny));
    }
    if (s.step("4.g").step("4.h").holds(is(nx, NaN) || is(ny, NaN))) {
      return s.returns(LessThan.UNDEFINED);
    }
    if (s.step("4.i").holds(is(nx, NEGATIVE_INFINITY) || is(ny, POSITIVE_INFINITY))) {
      return s.returns(LessThan.TRUE);
    }
    if (s.step("4.j").holds(is(nx, POSITIVE_INFINITY) || is(ny, NEGATIVE_INFINITY))) {
      return s.returns(LessThan.FALSE);
    }
    return s.step("4.k").returns(LessThan.of(BigInts.compareMixed(ops, nx, ny) < 0));
  }

  private static boolean is(JsValue numeric, double number) {
    return numeric.isNumber() && NumberValues.isSameNumber(numberOf(numeric), number);
  }
}
