package dev.esops.es1;

import static dev.esops.common.algorithm.NumberValues.isMinusZero;
import static dev.esops.common.algorithm.NumberValues.isPlusZero;
import static dev.esops.common.algorithm.NumberValues.isSameNumber;
import static dev.esops.common.algorithm.NumberValues.numberOf;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Strings;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/**
 * 11.9.3 for {@code ==}, and the third edition's 11.9.6 for {@code ===}. The editions differ only
 * in step 13, where the third also accepts joined objects.
 */
@SuppressWarnings("LabelledBreakTarget") // Each label is the target of a jump in the text.
final class Equality {
  private static final String SAME_TYPE =
      """
      2   if both are undefined: they are equal
      3   if both are null: they are equal
      4   if they are not numbers: go to step 11
      5   if the first is NaN: they are not equal, since NaN equals nothing
      6   if the second is NaN: they are not equal, since NaN equals nothing
      7   if {x} and {y} are the same number: they are equal
      8   if they are 0 and -0: they are equal
      9   if they are -0 and 0: they are equal
      10  {x} and {y} are different numbers, so they are not equal
      11  if both are strings: compare them character by character, giving {result}
      12  if both are booleans: see whether they match, giving {result}
      13  an object equals only MATCH, whatever it holds, so the answer is {result}
      """;

  private static final String LOOSE =
      "1   if {x} and {y} have different types: go to step 14\n"
          + SAME_TYPE
          + """
      14  if they are null and undefined: they are equal by a special rule
      15  if they are undefined and null: they are equal by a special rule
      16  if {x} is a number and {y} a string: turn the string into a number and compare again
      17  if {x} is a string and {y} a number: turn the string into a number and compare again
      18  if {x} is a boolean: turn it into a number and compare again
      19  if {y} is a boolean: turn it into a number and compare again
      20  if {x} is a string or number and {y} an object: turn the object into a primitive and compare again
      21  if {x} is an object and {y} a string or number: turn the object into a primitive and compare again
      22  {x} and {y} are not equal, since null and undefined equal only each other
      """;

  private static final String STRICT =
      "1   if {x} and {y} have different types: they are not equal\n" + SAME_TYPE;

  private final boolean acceptsJoined;
  private final Clause loose;

  Equality(Place at, boolean acceptsJoined) {
    this.acceptsJoined = acceptsJoined;
    this.loose = declare(at, Operation.LOOSELY_EQUAL, "Abstract Equality Comparison", LOOSE);
  }

  /** Whether two objects are one, or are joined in the sense of 13.1.2. */
  static boolean areSameOrJoined(JsValue x, JsValue y) {
    return x.equals(y)
        || (x instanceof JsFunction f && y instanceof JsFunction g && f.isJoinedTo(g));
  }

  Clause declareStrict(Place at) {
    return declare(at, Operation.STRICTLY_EQUAL, "Strict Equality Comparison", STRICT);
  }

  boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    Steps s = loose.enter(ops, x, y);
    step14:
    {
      if (s.step("1").holds(x.type() != y.type())) {
        break step14;
      }
      return ofSameType(ops, s, x, y);
    }
    if (s.step("14").holds(x.isNull() && y.isUndefined())
        || s.step("15").holds(x.isUndefined() && y.isNull())) {
      return s.returns(true);
    }
    if (s.step("16").holds(x.isNumber() && y.isString())) {
      return s.returns(ops.looselyEqual(x, ops.toNumber(y)));
    }
    if (s.step("17").holds(x.isString() && y.isNumber())) {
      return s.returns(ops.looselyEqual(ops.toNumber(x), y));
    }
    if (s.step("18").holds(x.isBoolean())) {
      return s.returns(ops.looselyEqual(ops.toNumber(x), y));
    }
    if (s.step("19").holds(y.isBoolean())) {
      return s.returns(ops.looselyEqual(x, ops.toNumber(y)));
    }
    if (s.step("20").holds((x.isString() || x.isNumber()) && y.isObject())) {
      return s.returns(ops.looselyEqual(x, ops.toPrimitive(y)));
    }
    if (s.step("21").holds(x.isObject() && (y.isString() || y.isNumber()))) {
      return s.returns(ops.looselyEqual(ops.toPrimitive(x), y));
    }
    return s.step("22").returns(false);
  }

  boolean strictlyEqual(Clause clause, Operations ops, JsValue x, JsValue y) {
    Steps s = clause.enter(ops, x, y);
    if (s.step("1").holds(x.type() != y.type())) {
      return s.returns(false);
    }
    return ofSameType(ops, s, x, y);
  }

  /** Steps 2 to 13, which the two algorithms share. */
  private boolean ofSameType(Operations ops, Steps s, JsValue x, JsValue y) {
    if (s.step("2").holds(x.isUndefined()) || s.step("3").holds(x.isNull())) {
      return s.returns(true);
    }
    step11:
    {
      if (s.step("4").holds(!x.isNumber())) {
        break step11;
      }
      double nx = numberOf(x);
      double ny = numberOf(y);
      if (s.step("5").holds(Double.isNaN(nx)) || s.step("6").holds(Double.isNaN(ny))) {
        return s.returns(false);
      }
      if (s.step("7").holds(isSameNumber(nx, ny))
          || s.step("8").holds(isPlusZero(nx) && isMinusZero(ny))
          || s.step("9").holds(isMinusZero(nx) && isPlusZero(ny))) {
        return s.returns(true);
      }
      return s.step("10").returns(false);
    }
    if (s.step("11").holds(x.isString())) {
      return s.returns(Strings.areEqual(ops, x, y));
    }
    if (s.step("12").holds(x.isBoolean())) {
      return s.returns(x.equals(y));
    }
    return s.step("13").returns(acceptsJoined ? areSameOrJoined(x, y) : x.equals(y));
  }

  private Clause declare(Place at, Operation kind, String name, String steps) {
    String match = acceptsJoined ? "itself or a function joined to it" : "itself";
    return at.declare(kind, name, "x, y", steps.replace("MATCH", match));
  }
}
