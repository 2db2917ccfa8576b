package dev.esops.common.algorithm;

import dev.esops.Hint;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.spi.EditionProvider;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/**
 * The comparison behind {@code <} in a text with BigInt. A subclass has the steps for two strings.
 */
public abstract class IsLessThan extends Algorithms {
  private static final String TO_PRIMITIVES =
      """
      1         ~ if {x} was written first: convert it first
      1.a       px = turn {x} into a primitive
      1.b       py = turn {y} into a primitive
      2         ~ {y} was written first
      2.a       ~ converting it first keeps the order from left to right
      2.b       py = turn {y} into a primitive
      2.c       px = turn {x} into a primitive
      3         if {px} and {py} are both strings: compare them character by character
      """;

  private static final String BY_SIZE =
      """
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
      """;

  private final Clause clause;

  /** Declares it, with the steps beneath step 3 that {@link #byCharacters} runs. */
  protected IsLessThan(Place at, String stringSteps) {
    clause =
        at.declare(
            Operation.LESS_THAN,
            "IsLessThan",
            "x, y, LeftFirst",
            TO_PRIMITIVES.concat(stringSteps).concat(BY_SIZE));
  }

  /** Runs the steps beneath step 3, and leaves the caller to end the call. */
  protected abstract LessThan byCharacters(Operations ops, Steps s, String px, String py);

  @Override
  public final LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    Steps s = clause.enter(ops, x, y, leftFirst);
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
      return s.returns(byCharacters(ops, s, Strings.read(ops, px), Strings.read(ops, py)));
    }
    return s.step("4").returns(bySize(ops, s, px, py));
  }

  private static LessThan bySize(Operations ops, Steps s, JsValue px, JsValue py) {
    EditionProvider types = ops.edition().provider();
    if (s.step("4.a").holds(px.isBigInt() && py.isString())) {
      JsValue ny = s.step("4.a.i").gives(ops.stringToBigInt(((JsString) py).value()));
      return s.step("4.a.ii").holds(ny.isUndefined())
          ? LessThan.UNDEFINED
          : s.step("4.a.iii").gives(types.numericLessThan(ops, px, ny));
    }
    if (s.step("4.b").holds(px.isString() && py.isBigInt())) {
      JsValue nx = s.step("4.b.i").gives(ops.stringToBigInt(((JsString) px).value()));
      return s.step("4.b.ii").holds(nx.isUndefined())
          ? LessThan.UNDEFINED
          : s.step("4.b.iii").gives(types.numericLessThan(ops, nx, py));
    }
    JsValue nx = s.step("4.c").step("4.d").gives(ops.toNumeric(px));
    JsValue ny = s.step("4.e").gives(ops.toNumeric(py));
    if (s.step("4.f").holds(Types.haveOneType(ops, nx, ny))) {
      if (s.step("4.f.i").holds(nx.isNumber())) {
        s.step("4.f.i.1");
      } else {
        s.step("4.f.ii").step("4.f.ii.1").step("4.f.ii.2");
      }
      return types.numericLessThan(ops, nx, ny);
    }
    double number = NumberValues.numberOf(nx.isNumber() ? nx : ny);
    if (s.step("4.g").step("4.h").holds(Double.isNaN(number))) {
      return LessThan.UNDEFINED;
    }
    if (s.step("4.i").holds(Double.isInfinite(number) && nx.isNumber() == (number < 0))) {
      return LessThan.TRUE;
    }
    if (s.step("4.j").holds(Double.isInfinite(number))) {
      return LessThan.FALSE;
    }
    s.step("4.k");
    return LessThan.of(BigIntOrder.compareMixed(ops, nx, ny) < 0);
  }
}
