package dev.esops.es5;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.EqualitySteps;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** The three kinds of equality: 11.9.3 for {@code ==}, 11.9.6 for {@code ===}, and 9.12. */
final class Equality extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Equality();

  private static final Clause LOOSE =
      TOPIC
          .at("11.9.3")
          .declare(
              Operation.LOOSELY_EQUAL,
              "Abstract Equality Comparison",
              "x, y",
              """
      1        if {x} and {y} have the same type: nothing is converted
      1.a      if both are undefined: they are equal
      1.b      if both are null: they are equal
      1.c      ~ if both are numbers
      1.c.i    if the first is NaN: they are not equal, since NaN equals nothing
      1.c.ii   if the second is NaN: they are not equal, since NaN equals nothing
      1.c.iii  if {x} and {y} are the same number: they are equal
      1.c.iv   if they are 0 and -0: they are equal
      1.c.v    if they are -0 and 0: they are equal
      1.c.vi   {x} and {y} are different numbers, so they are not equal
      1.d      if both are strings: compare them character by character, giving {result}
      1.e      if both are booleans: see whether they match, giving {result}
      1.f      an object equals only itself, whatever it holds, so the answer is {result}
      2        if they are null and undefined: they are equal by a special rule
      3        if they are undefined and null: they are equal by a special rule
      4        if {x} is a number and {y} a string: turn the string into a number and compare again
      5        if {x} is a string and {y} a number: turn the string into a number and compare again
      6        if {x} is a boolean: turn it into a number and compare again
      7        if {y} is a boolean: turn it into a number and compare again
      8        if {x} is a string or number and {y} an object: turn the object into a primitive and compare again
      9        if {x} is an object and {y} a string or number: turn the object into a primitive and compare again
      10       {x} and {y} are not equal, since null and undefined equal only each other
      """);

  private static final Clause STRICT =
      TOPIC
          .at("11.9.6")
          .declare(
              Operation.STRICTLY_EQUAL,
              "Strict Equality Comparison",
              "x, y",
              EqualitySteps.STRICT_UP_TO_NUMBERS
                  + """
      5    if both are strings: compare them character by character, giving {result}
      6    if both are booleans: see whether they match, giving {result}
      7    an object equals only itself, whatever it holds, so the answer is {result}
      """);

  private static final Clause SAME_VALUE =
      TOPIC
          .at("9.12")
          .declare(
              Operation.SAME_VALUE,
              "x, y",
              """
      1    if {x} and {y} have different types: they are not the same
      2    if both are undefined: they are the same
      3    if both are null: they are the same
      4    ~ if both are numbers
      4.a  if both are NaN: they are the same
      4.b  if they are 0 and -0: they are not the same
      4.c  if they are -0 and 0: they are not the same
      4.d  if {x} and {y} are one number: they are the same
      4.e  {x} and {y} are different numbers, so they are not the same
      5    if both are strings: compare them character by character, giving {result}
      6    if both are booleans: see whether they match, giving {result}
      7    an object is the same only as itself, so the answer is {result}
      """);

  private Equality() {}

  @Override
  public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    Steps s = LOOSE.enter(ops, x, y);
    if (s.step("1").holds(x.type() == y.type())) {
      if (s.step("1.a").holds(x.isUndefined()) || s.step("1.b").holds(x.isNull())) {
        return s.returns(true);
      }
      if (s.step("1.c").holds(x.isNumber())) {
        return EqualitySteps.equalNumbers(
            s, x, y, "1.c.i", "1.c.ii", "1.c.iii", "1.c.iv", "1.c.v", "1.c.vi");
      }
      if (s.step("1.d").holds(x.isString())) {
        return s.returns(Strings.areEqual(ops, x, y));
      }
      if (s.step("1.e").holds(x.isBoolean())) {
        return s.returns(x.equals(y));
      }
      return s.step("1.f").returns(x.equals(y));
    }
    if (s.step("2").holds(x.isNull() && y.isUndefined())
        || s.step("3").holds(x.isUndefined() && y.isNull())) {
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
    if (s.step("2").holds(x.isUndefined()) || s.step("3").holds(x.isNull())) {
      return s.returns(true);
    }
    if (s.step("4").holds(x.isNumber())) {
      return EqualitySteps.equalNumbers(s, x, y, "4.a", "4.b", "4.c", "4.d", "4.e", "4.f");
    }
    return otherTypes(ops, s, x, y);
  }

  @Override
  public boolean sameValue(Operations ops, JsValue x, JsValue y) {
    Steps s = SAME_VALUE.enter(ops, x, y);
    if (s.step("1").holds(x.type() != y.type())) {
      return s.returns(false);
    }
    if (s.step("2").holds(x.isUndefined()) || s.step("3").holds(x.isNull())) {
      return s.returns(true);
    }
    if (s.step("4").holds(x.isNumber())) {
      return EqualitySteps.sameNumbers(
          s, x, y, /* zerosAreSame= */ false, "4.a", "4.b", "4.c", "4.d", "4.e");
    }
    return otherTypes(ops, s, x, y);
  }

  /** Steps 5 to 7, with which both 11.9.6 and 9.12 end. */
  private static boolean otherTypes(Operations ops, Steps s, JsValue x, JsValue y) {
    if (s.step("5").holds(x.isString())) {
      return s.returns(Strings.areEqual(ops, x, y));
    }
    if (s.step("6").holds(x.isBoolean())) {
      return s.returns(x.equals(y));
    }
    return s.step("7").returns(x.equals(y));
  }
}
