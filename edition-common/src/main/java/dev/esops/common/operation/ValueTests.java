package dev.esops.common.operation;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.proxy.Traps;
import dev.esops.common.library.regexp.RegExpObject;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.WellKnownSymbols;
import dev.esops.internal.Exotic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.2: the tests for what kind of value something is. */
public final class ValueTests {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final int CHARACTERS_PER_WORK = 8;

  private static final Clause IS_ARRAY =
      CLAUSES.quiet(
          "IsArray",
          "argument",
          """
      1  if {argument} is not an object: it is no array
      2  if {argument} is an array: the answer is true
      3  if {argument} is a proxy: the answer is that for its target
      4  {argument} is an object but no array
      """);

  private static final Clause IS_CONSTRUCTOR =
      CLAUSES.shown(
          "IsConstructor",
          "argument",
          """
      1  if {argument} is not an object: new does not work on it
      2  if {argument} is a constructor: new works on it
      3  {argument} is an object but no constructor, so new does not work on it
      """);

  private static final Clause IS_EXTENSIBLE =
      CLAUSES.quiet(
          "IsExtensible", "O", "1  ask {O} whether properties can be added, giving {result}");

  private static final Clause IS_INTEGRAL =
      CLAUSES.quiet(
          "IsIntegralNumber",
          "argument",
          """
      1  if {argument} is not a number: the answer is false
      2  if {argument} is NaN or infinite: the answer is false
      3  if {argument} has a fraction: the answer is false
      4  {argument} is a whole number
      """);

  private static final Clause IS_NON_NEGATIVE =
      CLAUSES.quiet(
          "IsNonNegativeInteger",
          "argument",
          """
      1  if {argument} is a whole number and not below zero: the answer is true
      2  {argument} is negative or no whole number
      """);

  private static final Clause IS_PROPERTY_KEY =
      CLAUSES.quiet(
          "IsPropertyKey",
          "argument",
          """
      1  if {argument} is a string: it is a key
      2  if {argument} is a symbol: it is a key
      3  {argument} is neither a string nor a symbol
      """);

  private static final Clause IS_REG_EXP =
      CLAUSES.quiet(
          "IsRegExp",
          "argument",
          """
      1  if {argument} is not an object: it is no regular expression
      2  ~ matcher = look up Symbol.match on it
      3  if its Symbol.match is not undefined: that decides, as a boolean
      4  if it was made as a regular expression: the answer is true
      5  {argument} neither is a regular expression nor claims to be
      """);

  private static final Clause IS_WELL_FORMED =
      CLAUSES.quiet(
          "IsStringWellFormedUnicode",
          "string",
          """
      1    ~ take the length of {string}
      2    ~ start at its first code unit
      3    ~ go through it
      3.a  ~ cp = take the next code point
      3.b  if {cp:char} is half of a pair, and alone: the answer is false
      3.c  ~ move past it
      4    no surrogate stands alone
      """);

  private ValueTests() {}

  public static boolean isArray(Operations ops, JsValue argument) {
    Steps s = IS_ARRAY.enter(ops, argument);
    if (s.step("1").holds(!argument.isObject())) {
      return s.returns(false);
    }
    if (s.step("2").holds(ArrayObject.isArray(argument))) {
      return s.returns(true);
    }
    Exotic proxy = Exotic.of(argument) instanceof Traps traps ? traps : null;
    s.step("3").holds(proxy != null);
    return proxy != null ? s.returns(proxy.isArray(ops)) : s.step("4").returns(false);
  }

  public static boolean isConstructor(Operations ops, JsValue argument) {
    Steps s = IS_CONSTRUCTOR.enter(ops, argument);
    if (s.step("1").holds(!argument.isObject())) {
      return s.returns(false);
    }
    if (s.step("2").holds(argument instanceof JsFunction function && function.isConstructor())) {
      return s.returns(true);
    }
    return s.step("3").returns(false);
  }

  public static boolean isExtensible(Operations ops, JsObject o) {
    return IS_EXTENSIBLE.enter(ops, o).step("1").returns(o.isExtensible(ops));
  }

  public static boolean isIntegralNumber(Operations ops, JsValue argument) {
    Steps s = IS_INTEGRAL.enter(ops, argument);
    if (s.step("1").holds(!argument.isNumber())) {
      return s.returns(false);
    }
    double number = NumberValues.numberOf(argument);
    if (s.step("2").holds(!Double.isFinite(number))
        || s.step("3").holds(Math.rint(number) != number)) {
      return s.returns(false);
    }
    return s.step("4").returns(true);
  }

  public static boolean isNonNegativeInteger(Operations ops, JsValue argument) {
    Steps s = IS_NON_NEGATIVE.enter(ops, argument);
    if (s.step("1")
        .holds(
            Perform.isIntegralNumber(ops, argument)
                && argument instanceof JsNumber number
                && number.value() >= 0)) {
      return s.returns(true);
    }
    return s.step("2").returns(false);
  }

  public static boolean isPropertyKey(Operations ops, JsValue argument) {
    Steps s = IS_PROPERTY_KEY.enter(ops, argument);
    if (s.step("1").holds(argument.isString()) || s.step("2").holds(argument.isSymbol())) {
      return s.returns(true);
    }
    return s.step("3").returns(false);
  }

  public static boolean isRegExp(Operations ops, JsValue argument) {
    Steps s = IS_REG_EXP.enter(ops, argument);
    if (s.step("1").holds(!argument.isObject())) {
      return s.returns(false);
    }
    JsValue matcher =
        s.step("2").gives(Perform.get(ops, (JsObject) argument, WellKnownSymbols.MATCH));
    if (s.step("3").holds(!matcher.isUndefined())) {
      return s.returns(ops.toBoolean(matcher));
    }
    if (s.step("4").holds(argument instanceof RegExpObject)) {
      return s.returns(true);
    }
    return s.step("5").returns(false);
  }

  public static boolean isStringWellFormedUnicode(Operations ops, String string) {
    Steps s = IS_WELL_FORMED.enter(ops, string);
    ops.budget().spend(string.length() / CHARACTERS_PER_WORK);
    s.step("1").step("2").step("3");
    for (int k = 0; k < string.length(); ) {
      int cp = s.step("3.a").gives(string.codePointAt(k));
      if (s.step("3.b").holds(cp >= Character.MIN_SURROGATE && cp <= Character.MAX_SURROGATE)) {
        return s.returns(false);
      }
      s.step("3.c");
      k += Character.charCount(cp);
    }
    return s.step("4").returns(true);
  }
}
