package dev.esops.common.algorithm;

import dev.esops.Hint;
import dev.esops.JsBoolean;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/**
 * The conversions that editions print as a table with a row for each type, which {@link
 * SharedConversions} runs. A declaration's {@code laterTypes} are those that the edition has beyond
 * the original six.
 */
public final class ConversionTables {
  private ConversionTables() {}

  /** Declares ToPrimitive. */
  public static void declareToPrimitive(Place at) {
    at.declare(
        Operation.TO_PRIMITIVE,
        "input, hint",
        """
        Undefined  {input} is already a primitive
        Null       {input} is already a primitive
        Boolean    {input} is already a primitive
        Number     {input} is already a primitive
        String     {input} is already a primitive
        Object     {input} is an object, so ask it for a primitive to stand for it
        """);
  }

  /** ToPrimitive, where an object answers through [[DefaultValue]]. */
  static JsValue toPrimitive(Clause clause, Operations ops, JsValue input, Hint hint) {
    Steps s = clause.enter(ops, input, hint).step(input.type().specName());
    return s.returns(input instanceof JsObject object ? ops.defaultValue(object, hint) : input);
  }

  /** Declares ToBoolean, with the text of the Object row. */
  public static void declareToBoolean(Place at, String objectRow, JsType... laterTypes) {
    at.declare(
        Operation.TO_BOOLEAN,
        "argument",
        rows(
            """
        Undefined  {argument} counts as false
        Null       {argument} counts as false
        Boolean    {argument} is already a boolean
        Number     {argument} counts as {result}: of the numbers, only 0, -0 and NaN are false
        String     {argument} counts as {result}: of the strings, only the empty one is false
        """,
            laterTypes,
            "{argument} counts as true, like every value of its type",
            objectRow));
  }

  /** ToBoolean. */
  static boolean toBoolean(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument).step(argument.type().specName());
    return s.returns(
        switch (argument.type()) {
          case UNDEFINED, NULL -> false;
          case BOOLEAN -> ((JsBoolean) argument).value();
          case NUMBER -> Math.abs(NumberValues.numberOf(argument)) > 0;
          case STRING -> ((JsString) argument).length() > 0;
          default -> true;
        });
  }

  /** Declares ToNumber. */
  public static void declareToNumber(Place at, JsType... laterTypes) {
    at.declare(
        Operation.TO_NUMBER,
        "argument",
        rows(
            """
        Undefined  {argument} becomes NaN
        Null       {argument} becomes 0
        Boolean    {argument} becomes {result}
        Number     {argument} is already a number
        String     {argument} reads as {result}
        """,
            laterTypes,
            "{argument} cannot become a number, which is an error",
            "{argument} is an object, so turn it into a primitive, and that into a number"));
  }

  /** ToNumber. */
  static double toNumber(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument).step(argument.type().specName());
    return s.returns(
        switch (argument.type()) {
          case UNDEFINED -> Double.NaN;
          case NULL -> 0.0;
          case BOOLEAN -> ((JsBoolean) argument).value() ? 1.0 : 0.0;
          case NUMBER -> NumberValues.numberOf(argument);
          case STRING -> Strings.toNumber(ops, argument);
          case OBJECT -> ops.toNumber(ops.toPrimitive(argument, Hint.NUMBER));
          default -> throw Errors.cannotConvert(ops, argument, "a number");
        });
  }

  /** Declares ToString, and at {@code numbersAt} the ten steps for a number. */
  public static void declareToString(Place at, Place numbersAt, JsType... laterTypes) {
    at.topic.numberToString = NumberToString.declare(numbersAt, "NumberToString");
    at.declare(
        Operation.TO_STRING,
        "argument",
        rows(
            """
        Undefined  {argument} becomes "undefined"
        Null       {argument} becomes "null"
        Boolean    {argument} becomes {result}
        Number     {argument} is a number, so write it out
        String     {argument} is already a string
        """,
            laterTypes,
            "{argument} cannot become a string unasked, which is an error",
            "{argument} is an object, so turn it into a primitive, and that into a string"));
  }

  /** ToString, which hands a number to {@link NumberToString} under {@code numberClause}. */
  static JsString toString(Clause clause, Clause numberClause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument).step(argument.type().specName());
    return s.returns(
        switch (argument.type()) {
          case UNDEFINED -> JsValue.of("undefined");
          case NULL -> JsValue.of("null");
          case BOOLEAN -> JsValue.of(((JsBoolean) argument).value() ? "true" : "false");
          case NUMBER ->
              JsValue.of(NumberToString.run(numberClause, ops, NumberValues.numberOf(argument)));
          case STRING -> (JsString) argument;
          case OBJECT -> ops.toJsString(ops.toPrimitive(argument, Hint.STRING));
          default -> throw Errors.cannotConvert(ops, argument, "a string");
        });
  }

  /** Declares ToObject. */
  public static void declareToObject(Place at, JsType... laterTypes) {
    at.declare(
        Operation.TO_OBJECT,
        "argument",
        rows(
            """
        Undefined  {argument} cannot become an object, which is an error
        Null       {argument} cannot become an object, which is an error
        Boolean    wrap {argument} in a new Boolean object
        Number     wrap {argument} in a new Number object
        String     wrap {argument} in a new String object
        """,
            laterTypes,
            "wrap {argument} in a new object for its type",
            "{argument} is already an object"));
  }

  /** ToObject. */
  static JsObject toObject(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument).step(argument.type().specName());
    return s.returns(
        switch (argument.type()) {
          case UNDEFINED, NULL -> throw Errors.cannotConvert(ops, argument, "an object");
          case OBJECT -> (JsObject) argument;
          default -> ops.realm().newWrapper(argument);
        });
  }

  /** Declares RequireObjectCoercible, under the edition's name for it. */
  public static void declareRequireObjectCoercible(Place at, String name, JsType... laterTypes) {
    at.declare(
        Operation.REQUIRE_OBJECT_COERCIBLE,
        name,
        "argument",
        rows(
            """
        Undefined  {argument} has no properties, which is an error
        Null       {argument} has no properties, which is an error
        Boolean    {argument} can be used like an object
        Number     {argument} can be used like an object
        String     {argument} can be used like an object
        """,
            laterTypes,
            "{argument} can be used like an object",
            "{argument} is an object"));
  }

  /** RequireObjectCoercible, or CheckObjectCoercible. */
  static JsValue requireObjectCoercible(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument).step(argument.type().specName());
    if (argument.isNullish()) {
      throw Errors.cannotConvert(ops, argument, "an object");
    }
    return s.returns(argument);
  }

  private static String rows(
      String original, JsType[] laterTypes, String laterRow, String objectRow) {
    StringBuilder rows = new StringBuilder(original);
    for (JsType type : laterTypes) {
      rows.append(type.specName()).append(' ').append(laterRow).append('\n');
    }
    return rows.append("Object ").append(objectRow).toString();
  }
}
