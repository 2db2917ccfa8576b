package dev.esops.es2025;

import static dev.esops.common.algorithm.NumberValues.numberOf;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.BigIntOrder;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Types;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.2.8 to 7.2.11, 7.2.13 and 7.2.14: the four kinds of equality. */
final class Equality extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Equality();

  private static final Clause SAME_TYPE =
      TOPIC
          .at("7.2.8", "sametype")
          .declare(
              Operation.SAME_TYPE,
              "x, y",
              """
      1  ~ if both are undefined: they have one type
      2  ~ if both are null: they have one type
      3  ~ if both are booleans: they have one type
      4  ~ if both are numbers: they have one type
      5  ~ if both are BigInts: they have one type
      6  ~ if both are symbols: they have one type
      7  ~ if both are strings: they have one type
      8  ~ if both are objects: they have one type
      9  ~ {x} and {y} have different types
      """);

  private static final String SAMENESS =
      """
      1    if {x} and {y} have different types: they are not the same
      2    ~ if both are numbers
      2.a  compare them as numbers
      3    they are not numbers, so see whether they are the same value
      """;
  private static final Clause SAME_VALUE =
      TOPIC.at("7.2.9", "samevalue").declare(Operation.SAME_VALUE, "x, y", SAMENESS);
  private static final Clause SAME_VALUE_ZERO =
      TOPIC.at("7.2.10", "samevaluezero").declare(Operation.SAME_VALUE_ZERO, "x, y", SAMENESS);

  private static final Clause SAME_VALUE_NON_NUMBER =
      TOPIC
          .at("7.2.11", "samevaluenonnumber")
          .declare(
              Operation.SAME_VALUE_NON_NUMBER,
              "x, y",
              """
      1    ~ they have one type
      2    if both are null, or both undefined: they are the same
      3    ~ if both are BigInts
      3.a  compare them as integers
      4    ~ if both are strings
      4.a  compare {x} and {y} character by character, giving {result}
      5    ~ if both are booleans
      5.a  see whether {x} and {y} match, giving {result}
      6    ~ only objects and symbols are left
      7    an object or symbol is the same only as itself, however alike, so the answer is {result}
      """);

  // Step 4 is as Annex B.3.6.2 replaces it.
  private static final Clause LOOSE =
      TOPIC
          .at("7.2.13", "islooselyequal")
          .declare(
              Operation.LOOSELY_EQUAL,
              "IsLooselyEqual",
              "x, y",
              """
      1     ~ if {x} and {y} have the same type
      1.a   {x} and {y} have the same type, so compare them as === does
      2     if they are null and undefined: they are equal by a special rule
      3     if they are undefined and null: they are equal by a special rule
      4     ~ browsers add two tests here
      4.a   if the first is document.all and {y} is null or undefined: they are equal
      4.b   if {x} is null or undefined and the second is document.all: they are equal
      5     if {x} is a number and {y} a string: turn the string into a number and compare again
      6     if {x} is a string and {y} a number: turn the string into a number and compare again
      7     ~ if {x} is a BigInt and {y} a string
      7.a   n = read the string {y} as a BigInt
      7.b   if it spells no integer: they are not equal
      7.c   compare {x} with {n}
      8     if {x} is a string and {y} a BigInt: swap them and compare again
      9     if {x} is a boolean: turn it into a number and compare again
      10    if {y} is a boolean: turn it into a number and compare again
      11    if {y} is an object and {x} is neither null nor undefined: turn the object into a primitive and compare again
      12    if {x} is an object and {y} is neither null nor undefined: turn the object into a primitive and compare again
      13    ~ if one is a BigInt and the other a number
      13.a  if the number is NaN or infinite: no BigInt equals it
      13.b  compare the exact values of {x} and {y}, giving {result}
      14    no rule brings {x} and {y} to one type, so they are not equal
      """);

  private static final Clause STRICT =
      TOPIC
          .at("7.2.14", "isstrictlyequal")
          .declare(
              Operation.STRICTLY_EQUAL,
              "IsStrictlyEqual",
              "x, y",
              SAMENESS.replace("not the same", "not equal"));

  private Equality() {}

  @Override
  public boolean sameType(Operations ops, JsValue x, JsValue y) {
    Steps s = SAME_TYPE.enter(ops, x, y);
    if (s.step("1").holds(x.isUndefined() && y.isUndefined())
        || s.step("2").holds(x.isNull() && y.isNull())
        || s.step("3").holds(x.isBoolean() && y.isBoolean())
        || s.step("4").holds(x.isNumber() && y.isNumber())
        || s.step("5").holds(x.isBigInt() && y.isBigInt())
        || s.step("6").holds(x.isSymbol() && y.isSymbol())
        || s.step("7").holds(x.isString() && y.isString())
        || s.step("8").holds(x.isObject() && y.isObject())) {
      return s.returns(true);
    }
    return s.step("9").returns(false);
  }

  @Override
  public boolean sameValue(Operations ops, JsValue x, JsValue y) {
    return same(SAME_VALUE, ops, x, y, false);
  }

  @Override
  public boolean sameValueZero(Operations ops, JsValue x, JsValue y) {
    return same(SAME_VALUE_ZERO, ops, x, y, true);
  }

  private static boolean same(
      Clause clause, Operations ops, JsValue x, JsValue y, boolean zerosAreSame) {
    Steps s = clause.enter(ops, x, y);
    if (s.step("1").holds(!Types.haveOneType(ops, x, y))) {
      return s.returns(false);
    }
    if (s.step("2").holds(x.isNumber())) {
      return s.step("2.a")
          .returns(
              ops.edition()
                  .provider()
                  .numericEqual(
                      ops, zerosAreSame ? Operation.SAME_VALUE_ZERO : Operation.SAME_VALUE, x, y));
    }
    return s.step("3").returns(ops.sameValueNonNumber(x, y));
  }

  @Override
  public boolean sameValueNonNumber(Operations ops, JsValue x, JsValue y) {
    Steps s = SAME_VALUE_NON_NUMBER.enter(ops, x, y).step("1");
    if (s.step("2").holds(x.isNullish())) {
      return s.returns(true);
    }
    if (s.step("3").holds(x.isBigInt())) {
      return s.step("3.a")
          .returns(ops.edition().provider().numericEqual(ops, Operation.STRICTLY_EQUAL, x, y));
    }
    if (s.step("4").holds(x.isString())) {
      return s.step("4.a").returns(Strings.areEqual(ops, x, y));
    }
    if (s.step("5").holds(x.isBoolean())) {
      return s.step("5.a").returns(x.equals(y));
    }
    return s.step("6").step("7").returns(x.equals(y));
  }

  @Override
  public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    Steps s = LOOSE.enter(ops, x, y);
    if (s.step("1").holds(Types.haveOneType(ops, x, y))) {
      return s.step("1.a").returns(ops.strictlyEqual(x, y));
    }
    if (s.step("2").holds(x.isNull() && y.isUndefined())
        || s.step("3").holds(x.isUndefined() && y.isNull())
        || s.step("4").step("4.a").holds(ObjectOperations.isHtmlDda(x) && y.isNullish())
        || s.step("4.b").holds(x.isNullish() && ObjectOperations.isHtmlDda(y))) {
      return s.returns(true);
    }
    if (s.step("5").holds(x.isNumber() && y.isString())) {
      return s.returns(ops.looselyEqual(x, ops.toNumber(y)));
    }
    if (s.step("6").holds(x.isString() && y.isNumber())) {
      return s.returns(ops.looselyEqual(ops.toNumber(x), y));
    }
    if (s.step("7").holds(x.isBigInt() && y.isString())) {
      JsValue n = s.step("7.a").gives(ops.stringToBigInt(((JsString) y).value()));
      if (s.step("7.b").holds(n.isUndefined())) {
        return s.returns(false);
      }
      return s.step("7.c").returns(ops.looselyEqual(x, n));
    }
    if (s.step("8").holds(x.isString() && y.isBigInt())) {
      return s.returns(ops.looselyEqual(y, x));
    }
    if (s.step("9").holds(x.isBoolean())) {
      return s.returns(ops.looselyEqual(ops.toNumber(x), y));
    }
    if (s.step("10").holds(y.isBoolean())) {
      return s.returns(ops.looselyEqual(x, ops.toNumber(y)));
    }
    if (s.step("11").holds(meetsObjects(x) && y.isObject())) {
      return s.returns(ops.looselyEqual(x, ops.toPrimitive(y)));
    }
    if (s.step("12").holds(x.isObject() && meetsObjects(y))) {
      return s.returns(ops.looselyEqual(ops.toPrimitive(x), y));
    }
    if (s.step("13").holds((x.isBigInt() && y.isNumber()) || (x.isNumber() && y.isBigInt()))) {
      if (s.step("13.a").holds(!Double.isFinite(numberOf(x.isNumber() ? x : y)))) {
        return s.returns(false);
      }
      return s.step("13.b").returns(BigIntOrder.compareMixed(ops, x, y) == 0);
    }
    return s.step("14").returns(false);
  }

  @Override
  public boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    Steps s = STRICT.enter(ops, x, y);
    if (s.step("1").holds(!Types.haveOneType(ops, x, y))) {
      return s.returns(false);
    }
    if (s.step("2").holds(x.isNumber())) {
      return s.step("2.a")
          .returns(ops.edition().provider().numericEqual(ops, Operation.STRICTLY_EQUAL, x, y));
    }
    return s.step("3").returns(ops.sameValueNonNumber(x, y));
  }

  /** Whether an object is converted in order to be compared with this value. */
  private static boolean meetsObjects(JsValue value) {
    return value.isString() || value.isNumber() || value.isBigInt() || value.isSymbol();
  }
}
