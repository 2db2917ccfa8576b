package dev.esops.all.es2023;

import dev.esops.Hint;
import dev.esops.JsBigInt;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.NumberToString;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.common.older.OlderConversions;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** The conversions of ES2022 that are tables, and {@code typeof}, which reads one. */
final class FormerConversions {
  static final Topic TOPIC = Texts.newTopic(13);

  private static final Clause TO_BOOLEAN =
      TOPIC
          .at("7.1.2", "toboolean")
          .declare(
              Operation.TO_BOOLEAN,
              "argument",
              """
      Undefined  {argument} counts as false
      Null       {argument} counts as false
      Boolean    {argument} is already a boolean
      Number     {argument} counts as {result}: of the numbers, only 0, -0 and NaN are false
      String     {argument} counts as {result}: of the strings, only the empty one is false
      Symbol     {argument} counts as true, like every value of its type
      BigInt     {argument} counts as {result}: of the BigInts, only 0n is false
      Object     {argument} is an object, and counts as {result}
      """);

  private static final Clause OBJECT_TO_BOOLEAN =
      OlderConversions.declareObjectToBoolean(
          TOPIC.at("B.3.6.1", "IsHTMLDDA-internal-slot-to-boolean"));

  private static final Clause TO_NUMBER =
      TOPIC
          .at("7.1.4", "tonumber")
          .declare(
              Operation.TO_NUMBER,
              "argument",
              """
      Undefined  {argument} becomes NaN
      Null       {argument} becomes 0
      Boolean    {argument} becomes {result}
      Number     {argument} is already a number
      String     {argument} is a string, so read it as a numeral
      Symbol     {argument} cannot become a number, which is an error
      BigInt     {argument} cannot become a number unasked, which is an error
      Object     {argument} is an object, so turn it into a primitive, and that into a number
      """);

  private static final Clause STRING_TO_NUMBER =
      TOPIC
          .at("7.1.4.1.1", "stringtonumber")
          .declare(
              "StringToNumber",
              "str",
              """
      1  ~ take the code points of {str}
      2  ~ read them as a numeral, passing over spaces around it
      3  if {str} is not a numeral: the answer is NaN
      4  {str} reads as {result}
      """);

  private static final Clause TO_STRING =
      TOPIC
          .at("7.1.17", "tostring")
          .declare(
              Operation.TO_STRING,
              "argument",
              """
      Undefined  {argument} becomes "undefined"
      Null       {argument} becomes "null"
      Boolean    {argument} becomes {result}
      Number     {argument} is a number, so write it out
      String     {argument} is already a string
      Symbol     {argument} cannot become a string unasked, which is an error
      BigInt     {argument} is a BigInt, so write out its digits
      Object     {argument} is an object, so turn it into a primitive, and that into a string
      """);

  private static final Clause NUMBER_TO_STRING =
      NumberToString.declare(
          TOPIC.at("6.1.6.1.20", "numeric-types-number-tostring"), "Number::toString");

  static final Clause CANONICAL_NUMERIC_INDEX_STRING =
      OlderConversions.declareCanonicalNumericIndexString(
          TOPIC.at("7.1.21", "canonicalnumericindexstring").with("drop 1"));

  // Step 4 is as Annex B.3.6.3 replaces it.
  private static final Clause TYPEOF =
      TOPIC
          .at("13.5.3.1", Texts.evaluationOf("typeof-operator"))
          .declare(
              UnaryOp.TYPEOF,
              UnaryOperators.TYPEOF_OPERAND
                  + """
      4    if it is a browser's document.all: the answer is "undefined"
      5    look up {val} in the table of type names, giving {result}
      """);

  private FormerConversions() {}

  static boolean toBoolean(Operations ops, JsValue argument) {
    Steps s = TO_BOOLEAN.enter(ops, argument).step(argument.type().specName());
    return s.returns(
        switch (argument.type()) {
          case UNDEFINED, NULL -> false;
          case BOOLEAN -> argument.equals(JsValue.TRUE);
          case NUMBER -> Math.abs(NumberValues.numberOf(argument)) > 0;
          case STRING -> ((JsString) argument).length() > 0;
          case SYMBOL -> true;
          case BIGINT -> ((JsBigInt) argument).value().signum() != 0;
          case OBJECT ->
              OlderConversions.objectToBoolean(OBJECT_TO_BOOLEAN, ops, (JsObject) argument);
        });
  }

  static double toNumber(Operations ops, JsValue argument) {
    Steps s = TO_NUMBER.enter(ops, argument).step(argument.type().specName());
    return s.returns(
        switch (argument.type()) {
          case UNDEFINED -> Double.NaN;
          case NULL -> 0.0;
          case BOOLEAN -> argument.equals(JsValue.TRUE) ? 1.0 : 0.0;
          case NUMBER -> NumberValues.numberOf(argument);
          case STRING -> stringToNumber(ops, argument);
          case SYMBOL -> throw Errors.cannotConvert(ops, argument, "a number");
          case BIGINT ->
              throw Errors.cannotConvert(ops, argument, "a number unasked; use Number()");
          case OBJECT -> ops.toNumber(ops.toPrimitive(argument, Hint.NUMBER));
        });
  }

  private static double stringToNumber(Operations ops, JsValue str) {
    Steps s = STRING_TO_NUMBER.enter(ops, str).step("1").step("2");
    // No numeral spells NaN, so NaN stands for the list of errors.
    double literal = Strings.toNumber(ops, str);
    return s.step("3").holds(Double.isNaN(literal))
        ? s.returns(Double.NaN)
        : s.step("4").returns(literal);
  }

  static JsString toString(Operations ops, JsValue argument) {
    Steps s = TO_STRING.enter(ops, argument).step(argument.type().specName());
    return s.returns(
        switch (argument.type()) {
          case UNDEFINED -> JsValue.of("undefined");
          case NULL -> JsValue.of("null");
          case BOOLEAN -> JsValue.of(argument.equals(JsValue.TRUE) ? "true" : "false");
          case NUMBER ->
              JsValue.of(
                  NumberToString.run(NUMBER_TO_STRING, ops, NumberValues.numberOf(argument)));
          case STRING -> (JsString) argument;
          case SYMBOL -> throw Errors.cannotConvert(ops, argument, "a string");
          case BIGINT ->
              JsValue.of(
                  ops.edition().provider().bigIntToString(ops, ((JsBigInt) argument).value()));
          case OBJECT -> ops.toJsString(ops.toPrimitive(argument, Hint.STRING));
        });
  }

  static JsValue typeOf(Operations ops, Operand operand) {
    Steps s = TYPEOF.enter(ops);
    JsValue val = UnaryOperators.typeofOperand(ops, s, operand);
    if (val == null) {
      return s.returns(JsValue.of("undefined"));
    }
    if (s.step("4").holds(ObjectOperations.isHtmlDda(val))) {
      return s.returns(JsValue.of("undefined"));
    }
    return s.step("5").returns(UnaryOperators.typeName(val));
  }
}
