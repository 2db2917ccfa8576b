package dev.esops.all.es2023;

import dev.esops.Hint;
import dev.esops.JsBigInt;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.EditionProvider;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.math.BigDecimal;
import java.math.BigInteger;

/** 7.2.14 and 7.2.9 of ES2022: the comparison behind {@code <}, which looks for a prefix first. */
final class FormerRelational {
  static final Topic TOPIC = Texts.newTopic(13);

  private static final Clause IS_LESS_THAN =
      TOPIC
          .at("7.2.14", "islessthan")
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
      3.a       if {px} starts with all of {py}: it is not less
      3.b       if {py} starts with all of {px}: the shorter one is less
      3.c       k = find the first position where they differ
      3.d       m = take the character code there in {px}
      3.e       n = take the character code there in {py}
      3.f       see whether {m:char} is below {n:char}, giving {result}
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

  private static final Clause IS_STRING_PREFIX =
      TOPIC
          .at("7.2.9", "isstringprefix")
          .declare(
              "IsStringPrefix",
              "p, q",
              """
      1  ~ if {q} starts with {p}: the answer is true
      2  ~ {q} does not start with {p}, so the answer is false
      """);

  private FormerRelational() {}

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
      return s.returns(byCharacters(ops, s, Strings.read(ops, px), Strings.read(ops, py)));
    }
    return s.step("4").returns(bySize(ops, s, px, py));
  }

  private static LessThan byCharacters(Operations ops, Steps s, String px, String py) {
    if (s.step("3.a").holds(isStringPrefix(ops, py, px))) {
      return LessThan.FALSE;
    }
    if (s.step("3.b").holds(isStringPrefix(ops, px, py))) {
      return LessThan.TRUE;
    }
    int k = s.step("3.c").gives(Strings.firstDifference(px, py));
    int m = s.step("3.d").gives((int) px.charAt(k));
    int n = s.step("3.e").gives((int) py.charAt(k));
    s.step("3.f");
    return LessThan.of(m < n);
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
    if (s.step("4.f").holds(nx.type() == ny.type())) {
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
    // An integer is below a number if it is below its ceiling, and above it if above its floor.
    return LessThan.of(
        nx.isNumber()
            ? integerOf(Math.floor(number)).compareTo(((JsBigInt) ny).value()) < 0
            : ((JsBigInt) nx).value().compareTo(integerOf(Math.ceil(number))) < 0);
  }

  private static BigInteger integerOf(double whole) {
    return new BigDecimal(whole).toBigInteger();
  }

  private static boolean isStringPrefix(Operations ops, String p, String q) {
    Steps s = IS_STRING_PREFIX.enter(ops, p, q);
    return s.step("1").holds(q.startsWith(p)) ? s.returns(true) : s.step("2").returns(false);
  }
}
