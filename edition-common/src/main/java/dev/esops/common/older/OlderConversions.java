package dev.esops.common.older;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Place;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** The conversions that ES2019 shares with the editions after it, until one rewrote them. */
public final class OlderConversions {
  private OlderConversions() {}

  /** Declares {@link #toPrimitive}. */
  public static Clause declareToPrimitive(Place at) {
    return at.declare(
        Operation.TO_PRIMITIVE,
        "input, PreferredType",
        """
      1        ~ the input is a value of the language
      2        ~ if {input} is an object
      2.a      ~ if no type is preferred: the hint is "default"
      2.b      ~ if a string is preferred: the hint is "string"
      2.c      ~ a number is preferred, so the hint is "number"
      2.d      ~ exoticToPrim = look up Symbol.toPrimitive on it
      2.e      ~ if it has that method
      2.e.i    value = call its Symbol.toPrimitive method with {hint}
      2.e.ii   if {value} is a primitive: it is the answer
      2.e.iii  {value} is still an object, so throw a TypeError
      2.f      ~ if the hint is "default": treat it as "number"
      2.g      {input} has no Symbol.toPrimitive method, so try its valueOf and toString
      3        {input} is already a primitive
      """);
  }

  /** ToPrimitive up to ES2020, which settles the hint before it looks for the method. */
  public static JsValue toPrimitive(
      Clause clause, Operations ops, JsValue input, Hint preferredType) {
    Steps s = clause.enter(ops, input, preferredType).step("1");
    if (s.step("2").holds(input.isObject())) {
      JsObject object = (JsObject) input;
      String hint;
      if (s.step("2.a").holds(preferredType == Hint.DEFAULT)) {
        hint = "default";
      } else if (s.step("2.b").holds(preferredType == Hint.STRING)) {
        hint = "string";
      } else {
        s.step("2.c");
        hint = "number";
      }
      JsValue exoticToPrim =
          s.step("2.d").gives(Perform.getMethod(ops, object, JsSymbol.TO_PRIMITIVE));
      if (s.step("2.e").holds(!exoticToPrim.isUndefined())) {
        JsValue word = s.step("2.e.i").bind("hint", JsValue.of(hint));
        JsValue result = s.gives(Perform.call(ops, exoticToPrim, input, word));
        if (s.step("2.e.ii").holds(!result.isObject())) {
          return s.returns(result);
        }
        s.step("2.e.iii");
        throw Errors.noPrimitiveFromHook(ops, object);
      }
      Hint settled =
          s.step("2.f").holds(preferredType == Hint.DEFAULT) ? Hint.NUMBER : preferredType;
      return s.step("2.g").returns(ops.ordinaryToPrimitive(object, settled));
    }
    return s.step("3").returns(input);
  }

  /** Declares {@link #objectToBoolean}. */
  public static Clause declareObjectToBoolean(Place at) {
    return at.declare(
        "ToBoolean",
        "argument",
        """
      1  if it is a browser's document.all: it is the one object that counts as false
      2  every object but document.all counts as true, even an empty one
      """);
  }

  /** What Annex B puts in the place of the Object row of ToBoolean's table, up to ES2022. */
  public static boolean objectToBoolean(Clause clause, Operations ops, JsObject argument) {
    Steps s = clause.enter(ops, argument);
    if (s.step("1").holds(ObjectOperations.isHtmlDda(ops, argument))) {
      return s.returns(false);
    }
    return s.step("2").returns(true);
  }

  /** Declares {@link #toUint8Clamp}. */
  public static Clause declareToUint8Clamp(Place at) {
    return at.declare(
        Operation.TO_UINT8_CLAMP,
        "argument",
        """
      1  number = turn {argument} into a number
      2  if the number is NaN: the answer is 0
      3  if {number} is not above 0: the answer is 0
      4  if {number} is 255 or more: the answer is 255
      5  ~ f = round {number} down
      6  if {number} is nearer the integer above: round up to {result}
      7  if {number} is nearer the integer below: round down to {result}
      8  if {number} is halfway and {f} is odd: round up to the even {result}
      9  {number} is halfway, so round down to the even {result}
      """);
  }

  /** ToUint8Clamp up to ES2023. */
  public static int toUint8Clamp(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number)) || s.step("3").holds(number <= 0)) {
      return s.returns(0);
    }
    if (s.step("4").holds(number >= 255)) {
      return s.returns(255);
    }
    int f = s.step("5").gives((int) number);
    if (s.step("6").holds(f + 0.5 < number)) {
      return s.returns(f + 1);
    }
    if (s.step("7").holds(number < f + 0.5)) {
      return s.returns(f);
    }
    if (s.step("8").holds(f % 2 != 0)) {
      return s.returns(f + 1);
    }
    return s.step("9").returns(f);
  }

  /** Declares {@link #canonicalNumericIndexString}. */
  public static Clause declareCanonicalNumericIndexString(Place at) {
    return at.declare(
        Operation.CANONICAL_NUMERIC_INDEX_STRING,
        "argument",
        """
      1  ~ {argument} is a string
      2  if the text is "-0": the answer is -0
      3  n = turn {argument} into a number
      4  if {n} is not written as {argument}: the answer is undefined
      5  {n} is written just that way, so it is the answer
      """);
  }

  /** CanonicalNumericIndexString up to ES2022. */
  public static JsValue canonicalNumericIndexString(
      Clause clause, Operations ops, String argument) {
    Steps s = clause.enter(ops, argument).step("1");
    if (s.step("2").holds(argument.equals("-0"))) {
      return s.returns(JsValue.of(-0.0));
    }
    JsValue n = s.step("3").gives(JsValue.of(ops.toNumber(argument)));
    if (s.step("4").holds(!ops.sameValue(ops.toJsString(n), argument))) {
      return s.returns(JsValue.UNDEFINED);
    }
    return s.step("5").returns(n);
  }
}
