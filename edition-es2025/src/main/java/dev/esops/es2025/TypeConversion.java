package dev.esops.es2025;

import dev.esops.Hint;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.ConversionTables;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.IntegerConversions;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1 and 7.2: the conversions to a boolean, number or string, and those shared with others. */
final class TypeConversion {
  static final Topic TOPIC = Text.newTopic();

  static {
    IntegerConversions.declareWrapping(TOPIC.at("7.1.6", "toint32"), Operation.TO_INT32);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.7", "touint32"), Operation.TO_UINT32);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.8", "toint16"), Operation.TO_INT16);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.9", "touint16"), Operation.TO_UINT16);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.10", "toint8"), Operation.TO_INT8);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.11", "touint8"), Operation.TO_UINT8);
    ConversionTables.declareToObject(TOPIC.at("7.1.18", "toobject"), JsType.SYMBOL, JsType.BIGINT);
    ObjectOperations.declareToPropertyKey(TOPIC.at("7.1.19", "topropertykey"));
    IntegerConversions.declareToLength(TOPIC.at("7.1.20", "tolength"));
    ConversionTables.declareRequireObjectCoercible(
        TOPIC.at("7.2.1", "requireobjectcoercible"),
        "RequireObjectCoercible",
        JsType.SYMBOL,
        JsType.BIGINT);
    ObjectOperations.declareIsCallable(TOPIC.at("7.2.3", "iscallable"));
  }

  // Step 3 is as Annex B.3.6.1 replaces it.
  private static final Clause TO_BOOLEAN =
      TOPIC
          .at("7.1.2", "toboolean")
          .declare(
              Operation.TO_BOOLEAN,
              "argument",
              """
      1  if {argument} is already a boolean: it stays as it is
      2  if {argument} is one of undefined, null, 0, -0, NaN, 0n and "": it counts as false
      3  if it is a browser's document.all: it is the one object that counts as false
      4  {argument} counts as true, like all but false, undefined, null, NaN, zeros and ""
      """);

  private static final Clause TO_NUMERIC =
      TOPIC
          .at("7.1.3", "tonumeric")
          .declare(
              Operation.TO_NUMERIC,
              "value",
              """
      1  primValue = turn {value} into a primitive
      2  if {primValue} is a BigInt: it stays one
      3  turn {primValue} into a number
      """);

  private static final Clause TO_NUMBER =
      TOPIC
          .at("7.1.4", "tonumber")
          .declare(
              Operation.TO_NUMBER,
              "argument",
              """
      1   if {argument} is already a number: it stays as it is
      2   if {argument} is a symbol or BigInt: throw a TypeError
      3   if it is undefined: it becomes NaN
      4   if it is null or false: it becomes 0
      5   if it is true: it becomes 1
      6   if {argument} is a string: read it as a numeral
      7   ~ only an object is left
      8   primValue = {argument} is an object, so turn it into a primitive
      9   ~ that is no object
      10  turn {primValue} into a number
      """);

  private static final Clause TO_STRING =
      TOPIC
          .at("7.1.17", "tostring")
          .declare(
              Operation.TO_STRING,
              "argument",
              """
      1   if {argument} is already a string: it stays as it is
      2   if {argument} is a symbol: throw a TypeError
      3   if it is undefined: it becomes "undefined"
      4   if it is null: it becomes "null"
      5   if it is true: it becomes "true"
      6   if it is false: it becomes "false"
      7   if {argument} is a number: write it out
      8   if {argument} is a BigInt: write out its digits
      9   ~ only an object is left
      10  primValue = {argument} is an object, so turn it into a primitive
      11  ~ that is no object
      12  turn {primValue} into a string
      """);

  private TypeConversion() {}

  static boolean toBoolean(Operations ops, JsValue argument) {
    Steps s = TO_BOOLEAN.enter(ops, argument);
    if (s.step("1").holds(argument.isBoolean())) {
      return s.returns(argument.equals(JsValue.TRUE));
    }
    if (s.step("2").holds(isEmptyValue(argument))
        || s.step("3").holds(ObjectOperations.isHtmlDda(argument))) {
      return s.returns(false);
    }
    return s.step("4").returns(true);
  }

  static JsValue toNumeric(Operations ops, JsValue value) {
    Steps s = TO_NUMERIC.enter(ops, value);
    JsValue primValue = s.step("1").gives(ops.toPrimitive(value, Hint.NUMBER));
    if (s.step("2").holds(primValue.isBigInt())) {
      return s.returns(primValue);
    }
    return s.step("3").returns(JsValue.of(ops.toNumber(primValue)));
  }

  static double toNumber(Operations ops, JsValue argument) {
    Steps s = TO_NUMBER.enter(ops, argument);
    if (s.step("1").holds(argument.isNumber())) {
      return s.returns(NumberValues.numberOf(argument));
    }
    if (s.step("2").holds(argument.isSymbol() || argument.isBigInt())) {
      throw Errors.cannotConvert(
          ops, argument, argument.isBigInt() ? "a number unasked; use Number()" : "a number");
    }
    if (s.step("3").holds(argument.isUndefined())) {
      return s.returns(Double.NaN);
    }
    if (s.step("4").holds(argument.isNull() || argument.equals(JsValue.FALSE))) {
      return s.returns(0.0);
    }
    if (s.step("5").holds(argument.equals(JsValue.TRUE))) {
      return s.returns(1.0);
    }
    if (s.step("6").holds(argument.isString())) {
      return s.returns(NumericText.stringToNumber(ops, argument));
    }
    JsValue primValue = s.step("7").step("8").gives(ops.toPrimitive(argument, Hint.NUMBER));
    return s.step("9").step("10").returns(ops.toNumber(primValue));
  }

  static JsString toString(Operations ops, JsValue argument) {
    Steps s = TO_STRING.enter(ops, argument);
    if (s.step("1").holds(argument.isString())) {
      return s.returns((JsString) argument);
    }
    if (s.step("2").holds(argument.isSymbol())) {
      throw Errors.cannotConvert(ops, argument, "a string");
    }
    if (s.step("3").holds(argument.isUndefined())) {
      return s.returns(JsValue.of("undefined"));
    }
    if (s.step("4").holds(argument.isNull())) {
      return s.returns(JsValue.of("null"));
    }
    if (s.step("5").holds(argument.equals(JsValue.TRUE))) {
      return s.returns(JsValue.of("true"));
    }
    if (s.step("6").holds(argument.equals(JsValue.FALSE))) {
      return s.returns(JsValue.of("false"));
    }
    if (s.step("7").holds(argument.isNumber())) {
      return s.returns(
          JsValue.of(NumericText.numberToString(ops, NumberValues.numberOf(argument))));
    }
    if (s.step("8").holds(argument.isBigInt())) {
      return s.returns(
          JsValue.of(ops.edition().provider().bigIntToString(ops, BigInts.integerOf(argument))));
    }
    JsValue primValue = s.step("9").step("10").gives(ops.toPrimitive(argument, Hint.STRING));
    return s.step("11").step("12").returns(ops.toJsString(primValue));
  }

  private static boolean isEmptyValue(JsValue value) {
    return switch (value.type()) {
      case UNDEFINED, NULL -> true;
      case NUMBER -> !(Math.abs(NumberValues.numberOf(value)) > 0);
      case BIGINT -> BigInts.integerOf(value).signum() == 0;
      case STRING -> ((JsString) value).length() == 0;
      default -> false;
    };
  }
}
