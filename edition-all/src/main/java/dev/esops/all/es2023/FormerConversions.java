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
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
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
      TOPIC
          .at("B.3.6.1", "IsHTMLDDA-internal-slot-to-boolean")
          .declare(
              "ToBoolean",
              "argument",
              """
      1  if it is a browser's document.all: it is the one object that counts as false
      2  every object but document.all counts as true, even an empty one
      """);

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

  private static final Clause CANONICAL_NUMERIC_INDEX_STRING =
      TOPIC
          .at("7.1.21", "canonicalnumericindexstring")
          .declare(
              Operation.CANONICAL_NUMERIC_INDEX_STRING,
              "argument",
              """
      1  if the text is "-0": the answer is -0
      2  n = turn {argument} into a number
      3  if {n} is not written as {argument}: the answer is undefined
      4  {n} is written just that way, so it is the answer
      """);

  // Step 4 is as Annex B.3.6.3 replaces it.
  private static final Clause TYPEOF =
      TOPIC
          .at("13.5.3.1", Texts.evaluationOf("typeof-operator"))
          .declare(
              UnaryOp.TYPEOF,
              """
      1    ~ evaluate the operand
      2    ~ if it is a variable or property
      2.a  if nothing declares the name: the answer is "undefined", not an error
      3    ~ val = take its value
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
          case OBJECT -> objectToBoolean(ops, (JsObject) argument);
        });
  }

  /** Annex B puts these steps in the place of the table's Object row. */
  private static boolean objectToBoolean(Operations ops, JsObject argument) {
    Steps s = OBJECT_TO_BOOLEAN.enter(ops, argument);
    return s.step("1").holds(argument.isHtmlDda()) ? s.returns(false) : s.step("2").returns(true);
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

  static JsValue canonicalNumericIndexString(Operations ops, String argument) {
    Steps s = CANONICAL_NUMERIC_INDEX_STRING.enter(ops, argument);
    if (s.step("1").holds(argument.equals("-0"))) {
      return s.returns(JsValue.of(-0.0));
    }
    JsValue n = s.step("2").gives(JsValue.of(ops.toNumber(argument)));
    if (s.step("3").holds(!ops.sameValue(ops.toJsString(n), argument))) {
      return s.returns(JsValue.UNDEFINED);
    }
    return s.step("4").returns(n);
  }

  static JsValue typeOf(Operations ops, Operand operand) {
    Steps s = TYPEOF.enter(ops);
    Reference ref = s.step("1").gives(operand.reference(ops));
    if (s.step("2").holds(!ref.isValue()) && s.step("2.a").holds(ref.isUnresolvable())) {
      return s.returns(JsValue.of("undefined"));
    }
    JsValue val = s.argument(s.step("3").gives(References.getValue(ops, ref)));
    if (s.step("4").holds(ObjectOperations.isHtmlDda(val))) {
      return s.returns(JsValue.of("undefined"));
    }
    return s.step("5").returns(UnaryOperators.typeName(val));
  }
}
