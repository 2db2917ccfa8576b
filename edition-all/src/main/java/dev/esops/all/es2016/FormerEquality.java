package dev.esops.all.es2016;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.EqualitySteps;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.2.9, 7.2.10 and 7.2.13 of ES2015, where each equality goes through the types itself. */
final class FormerEquality {
  static final Topic TOPIC = Texts.newTopic(6);

  private static final Clause STRICT =
      TOPIC
          .at("7.2.13", "strict-equality-comparison")
          .declare(
              Operation.STRICTLY_EQUAL,
              "Strict Equality Comparison",
              "x, y",
              EqualitySteps.STRICT_UP_TO_NUMBERS
                  + """
      5    ~ if both are strings
      5.a  if {x} and {y} match character by character: they are equal
      5.b  {x} and {y} are different strings, so they are not equal
      6    ~ if both are booleans
      6.a  if {x} and {y} match: they are equal
      6.b  {x} and {y} are opposites, so they are not equal
      7    if they are one and the same symbol: they are equal
      8    if they are one and the same object: they are equal
      9    a symbol or an object equals only itself, so they are not equal
      """);

  private static final String SAMENESS =
      """
      1    ~ evaluating the first did not throw
      2    ~ evaluating the second did not throw
      3    if {x} and {y} have different types: they are not the same
      4    if both are undefined: they are the same
      5    if both are null: they are the same
      6    ~ if both are numbers
      6.a  if both are NaN: they are the same
      6.b  if they are 0 and -0: ZEROS
      6.c  if they are -0 and 0: ZEROS
      6.d  if {x} and {y} are one number: they are the same
      6.e  {x} and {y} are different numbers, so they are not the same
      7    ~ if both are strings
      7.a  compare {x} and {y} character by character, giving {result}
      8    ~ if both are booleans
      8.a  see whether {x} and {y} match, giving {result}
      9    ~ if both are symbols
      9.a  a symbol is the same only as itself, whatever its description, so the answer is {result}
      10   an object is the same only as itself, whatever it holds, so the answer is {result}
      """;

  private static final Clause SAME_VALUE =
      TOPIC
          .at("7.2.9", "samevalue")
          .declare(
              Operation.SAME_VALUE, "x, y", SAMENESS.replace("ZEROS", "they are not the same"));

  private static final Clause SAME_VALUE_ZERO =
      TOPIC
          .at("7.2.10", "samevaluezero")
          .declare(
              Operation.SAME_VALUE_ZERO,
              "x, y",
              SAMENESS.replace("ZEROS", "they count as the same"));

  private FormerEquality() {}

  static boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    Steps s = STRICT.enter(ops, x, y);
    if (s.step("1").holds(x.type() != y.type())) {
      return s.returns(false);
    }
    if (s.step("2").holds(x.isUndefined()) || s.step("3").holds(x.isNull())) {
      return s.returns(true);
    }
    if (s.step("4").holds(x.isNumber())) {
      return EqualitySteps.equalNumbers(s, x, y, "4.a", "4.b", "4.c", "4.d", "4.e", "4.f");
    }
    if (s.step("5").holds(x.isString())) {
      if (s.step("5.a").holds(Strings.areEqual(ops, x, y))) {
        return s.returns(true);
      }
      return s.step("5.b").returns(false);
    }
    if (s.step("6").holds(x.isBoolean())) {
      if (s.step("6.a").holds(x.equals(y))) {
        return s.returns(true);
      }
      return s.step("6.b").returns(false);
    }
    if (s.step("7").holds(x.isSymbol() && x.equals(y))
        || s.step("8").holds(x.isObject() && x.equals(y))) {
      return s.returns(true);
    }
    return s.step("9").returns(false);
  }

  static boolean sameValue(Operations ops, JsValue x, JsValue y) {
    return same(SAME_VALUE, ops, x, y, false);
  }

  static boolean sameValueZero(Operations ops, JsValue x, JsValue y) {
    return same(SAME_VALUE_ZERO, ops, x, y, true);
  }

  private static boolean same(
      Clause clause, Operations ops, JsValue x, JsValue y, boolean zerosAreSame) {
    Steps s = clause.enter(ops, x, y).step("1").step("2");
    if (s.step("3").holds(x.type() != y.type())) {
      return s.returns(false);
    }
    if (s.step("4").holds(x.isUndefined()) || s.step("5").holds(x.isNull())) {
      return s.returns(true);
    }
    if (s.step("6").holds(x.isNumber())) {
      return EqualitySteps.sameNumbers(s, x, y, zerosAreSame, "6.a", "6.b", "6.c", "6.d", "6.e");
    }
    if (s.step("7").holds(x.isString())) {
      return s.step("7.a").returns(Strings.areEqual(ops, x, y));
    }
    if (s.step("8").holds(x.isBoolean())) {
      return s.step("8.a").returns(x.equals(y));
    }
    if (s.step("9").holds(x.isSymbol())) {
      return s.step("9.a").returns(x.equals(y));
    }
    return s.step("10").returns(x.equals(y));
  }
}
