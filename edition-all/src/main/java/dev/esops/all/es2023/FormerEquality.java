package dev.esops.all.es2023;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.2.11 to 7.2.13 and 7.2.16 of ES2022: the equalities that convert nothing. */
final class FormerEquality {
  static final Topic TOPIC = Texts.newTopic(13);

  private static final String SAMENESS =
      """
      1    if {x} and {y} have different types: they are not the same
      2    ~ if both are numbers
      2.a  compare them as numbers
      3    ~ if both are BigInts
      3.a  compare them as BigInts
      4    they are neither numbers nor BigInts, so see whether they are the same value
      """;
  private static final Clause SAME_VALUE =
      TOPIC.at("7.2.11", "samevalue").declare(Operation.SAME_VALUE, "x, y", SAMENESS);
  private static final Clause SAME_VALUE_ZERO =
      TOPIC.at("7.2.12", "samevaluezero").declare(Operation.SAME_VALUE_ZERO, "x, y", SAMENESS);
  private static final Clause STRICT =
      TOPIC
          .at("7.2.16", "isstrictlyequal")
          .declare(
              Operation.STRICTLY_EQUAL,
              "IsStrictlyEqual",
              "x, y",
              SAMENESS.replace("not the same", "not equal"));

  private static final String AS_EQUAL =
      "1  a BigInt has no NaN and one zero, so see whether they are equal";
  private static final Clause BIGINT_SAME_VALUE =
      TOPIC
          .at("6.1.6.2.14", "numeric-types-bigint-sameValue")
          .declare("BigInt::sameValue", "x, y", AS_EQUAL);
  private static final Clause BIGINT_SAME_VALUE_ZERO =
      TOPIC
          .at("6.1.6.2.15", "numeric-types-bigint-sameValueZero")
          .declare("BigInt::sameValueZero", "x, y", AS_EQUAL);

  private static final Clause NON_NUMERIC =
      TOPIC
          .at("7.2.13", "samevaluenonnumeric")
          .declare(
              Operation.SAME_VALUE_NON_NUMBER,
              "SameValueNonNumeric",
              "x, y",
              """
      1    ~ they have one type
      2    if both are undefined: they are the same
      3    if both are null: they are the same
      4    ~ if both are strings
      4.a  compare {x} and {y} character by character, giving {result}
      5    ~ if both are booleans
      5.a  see whether {x} and {y} match, giving {result}
      6    ~ if both are symbols
      6.a  a symbol is the same only as itself, so the answer is {result}
      7    an object is the same only as itself, however alike, so the answer is {result}
      """);

  private FormerEquality() {}

  /** SameValue, SameValueZero or IsStrictlyEqual, which differ only in what they call. */
  static boolean compare(Operations ops, Operation kind, JsValue x, JsValue y) {
    Clause clause =
        kind == Operation.STRICTLY_EQUAL
            ? STRICT
            : kind == Operation.SAME_VALUE ? SAME_VALUE : SAME_VALUE_ZERO;
    Steps s = clause.enter(ops, x, y);
    if (s.step("1").holds(x.type() != y.type())) {
      return s.returns(false);
    }
    if (s.step("2").holds(x.isNumber())) {
      return s.step("2.a").returns(ops.edition().provider().numericEqual(ops, kind, x, y));
    }
    if (s.step("3").holds(x.isBigInt())) {
      return s.step("3.a").returns(compareBigInts(ops, kind, x, y));
    }
    return s.step("4").returns(ops.sameValueNonNumber(x, y));
  }

  static boolean sameValueNonNumeric(Operations ops, JsValue x, JsValue y) {
    // The text never asks this of BigInts, but a caller of the operation may.
    if (x.isBigInt()) {
      return compareBigInts(ops, Operation.STRICTLY_EQUAL, x, y);
    }
    Steps s = NON_NUMERIC.enter(ops, x, y).step("1");
    if (s.step("2").holds(x.isUndefined()) || s.step("3").holds(x.isNull())) {
      return s.returns(true);
    }
    if (s.step("4").holds(x.isString())) {
      return s.step("4.a").returns(Strings.areEqual(ops, x, y));
    }
    if (s.step("5").holds(x.isBoolean())) {
      return s.step("5.a").returns(x.equals(y));
    }
    if (s.step("6").holds(x.isSymbol())) {
      return s.step("6.a").returns(x.equals(y));
    }
    return s.step("7").returns(x.equals(y));
  }

  private static boolean compareBigInts(Operations ops, Operation kind, JsValue x, JsValue y) {
    if (kind == Operation.STRICTLY_EQUAL) {
      return ops.edition().provider().numericEqual(ops, kind, x, y);
    }
    Steps s =
        (kind == Operation.SAME_VALUE ? BIGINT_SAME_VALUE : BIGINT_SAME_VALUE_ZERO)
            .enter(ops, x, y);
    return s.step("1").returns(compareBigInts(ops, Operation.STRICTLY_EQUAL, x, y));
  }
}
