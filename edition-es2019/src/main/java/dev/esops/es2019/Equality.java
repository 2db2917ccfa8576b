package dev.esops.es2019;

import static dev.esops.common.algorithm.ObjectOperations.isHtmlDda;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.EqualitySteps;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.2.10 to 7.2.12, 7.2.14 and 7.2.15: the four kinds of equality. */
final class Equality extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Equality();

  // Annex B inserts two steps after step 3 and gives them no numbers there, so they keep its own.
  private static final Clause LOOSE =
      TOPIC
          .at("7.2.14", "abstract-equality-comparison")
          .declare(
              Operation.LOOSELY_EQUAL,
              "Abstract Equality Comparison",
              "x, y",
              """
      1          ~ if {x} and {y} have the same type
      1.a        {x} and {y} have the same type, so compare them as === does
      2          if they are null and undefined: they are equal by a special rule
      3          if they are undefined and null: they are equal by a special rule
      B.3.7.2-1  if the first is document.all and {y} is null or undefined: they are equal
      B.3.7.2-2  if {x} is null or undefined and the second is document.all: they are equal
      4          if {x} is a number and {y} a string: turn the string into a number and compare again
      5          if {x} is a string and {y} a number: turn the string into a number and compare again
      6          if {x} is a boolean: turn it into a number and compare again
      7          if {y} is a boolean: turn it into a number and compare again
      8          if {x} is a string, number or symbol and {y} an object: turn the object into a primitive and compare again
      9          if {x} is an object and {y} a string, number or symbol: turn the object into a primitive and compare again
      10         no rule brings {x} and {y} to one type, so they are not equal
      """);

  private static final Clause STRICT =
      TOPIC
          .at("7.2.15", "strict-equality-comparison")
          .declare(
              Operation.STRICTLY_EQUAL,
              "Strict Equality Comparison",
              "x, y",
              """
      1    if {x} and {y} have different types: they are not equal
      2    ~ if both are numbers
      2.a  if the first is NaN: they are not equal, since NaN equals nothing
      2.b  if the second is NaN: they are not equal, since NaN equals nothing
      2.c  if {x} and {y} are the same number: they are equal
      2.d  if they are 0 and -0: they are equal
      2.e  if they are -0 and 0: they are equal
      2.f  {x} and {y} are different numbers, so they are not equal
      3    they are not numbers, so see whether they are the same value
      """);

  private static final String SAMENESS =
      """
      1    if {x} and {y} have different types: they are not the same
      2    ~ if both are numbers
      2.a  if both are NaN: they are the same
      2.b  if they are 0 and -0: ZEROS
      2.c  if they are -0 and 0: ZEROS
      2.d  if {x} and {y} are one number: they are the same
      2.e  {x} and {y} are different numbers, so they are not the same
      3    they are not numbers, so see whether they are the same value
      """;

  private static final Clause SAME_VALUE =
      TOPIC
          .at("7.2.10", "samevalue")
          .declare(
              Operation.SAME_VALUE, "x, y", SAMENESS.replace("ZEROS", "they are not the same"));

  private static final Clause SAME_VALUE_ZERO =
      TOPIC
          .at("7.2.11", "samevaluezero")
          .declare(
              Operation.SAME_VALUE_ZERO,
              "x, y",
              SAMENESS.replace("ZEROS", "they count as the same"));

  private static final Clause SAME_VALUE_NON_NUMBER =
      TOPIC
          .at("7.2.12", "samevaluenonnumber")
          .declare(
              Operation.SAME_VALUE_NON_NUMBER,
              "x, y",
              """
      1    ~ they are not numbers
      2    ~ they have one type
      3    if both are undefined: they are the same
      4    if both are null: they are the same
      5    ~ if both are strings
      5.a  compare {x} and {y} character by character, giving {result}
      6    ~ if both are booleans
      6.a  see whether {x} and {y} match, giving {result}
      7    ~ if both are symbols
      7.a  a symbol is the same only as itself, whatever its description, so the answer is {result}
      8    an object is the same only as itself, whatever it holds, so the answer is {result}
      """);

  private Equality() {}

  @Override
  public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    Steps s = LOOSE.enter(ops, x, y);
    if (s.step("1").holds(x.type() == y.type())) {
      return s.step("1.a").returns(ops.strictlyEqual(x, y));
    }
    if (s.step("2").holds(x.isNull() && y.isUndefined())
        || s.step("3").holds(x.isUndefined() && y.isNull())
        || s.step("B.3.7.2-1").holds(isHtmlDda(ops, x) && y.isNullish())
        || s.step("B.3.7.2-2").holds(x.isNullish() && isHtmlDda(ops, y))) {
      return s.returns(true);
    }
    return EqualitySteps.converting(ops, s, x, y);
  }

  @Override
  public boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    Steps s = STRICT.enter(ops, x, y);
    if (s.step("1").holds(x.type() != y.type())) {
      return s.returns(false);
    }
    if (s.step("2").holds(x.isNumber())) {
      return EqualitySteps.equalNumbers(s, x, y, "2.a", "2.b", "2.c", "2.d", "2.e", "2.f");
    }
    return s.step("3").returns(ops.sameValueNonNumber(x, y));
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
    if (s.step("1").holds(x.type() != y.type())) {
      return s.returns(false);
    }
    if (s.step("2").holds(x.isNumber())) {
      return EqualitySteps.sameNumbers(s, x, y, zerosAreSame, "2.a", "2.b", "2.c", "2.d", "2.e");
    }
    return s.step("3").returns(ops.sameValueNonNumber(x, y));
  }

  @Override
  public boolean sameValueNonNumber(Operations ops, JsValue x, JsValue y) {
    Steps s = SAME_VALUE_NON_NUMBER.enter(ops, x, y).step("1").step("2");
    if (s.step("3").holds(x.isUndefined()) || s.step("4").holds(x.isNull())) {
      return s.returns(true);
    }
    if (s.step("5").holds(x.isString())) {
      return s.step("5.a").returns(Strings.areEqual(ops, x, y));
    }
    if (s.step("6").holds(x.isBoolean())) {
      return s.step("6.a").returns(x.equals(y));
    }
    if (s.step("7").holds(x.isSymbol())) {
      return s.step("7.a").returns(x.equals(y));
    }
    return s.step("8").returns(x.equals(y));
  }
}
