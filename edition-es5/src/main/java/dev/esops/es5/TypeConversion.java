package dev.esops.es5;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.ConversionTables;
import dev.esops.common.algorithm.IntegerConversions;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** Clause 9: type conversion and testing. SameValue is with the other kinds of {@link Equality}. */
final class TypeConversion {
  static final Topic TOPIC = Text.newTopic();

  static {
    ConversionTables.declareToPrimitive(TOPIC.at("9.1"));
    ConversionTables.declareToBoolean(
        TOPIC.at("9.2"), "{argument} counts as true, like every object, even an empty one");
    ConversionTables.declareToNumber(TOPIC.at("9.3"));
    IntegerConversions.declareToInteger(TOPIC.at("9.4"));
    IntegerConversions.declareWrapping(TOPIC.at("9.5"), Operation.TO_INT32);
    IntegerConversions.declareWrapping(TOPIC.at("9.6"), Operation.TO_UINT32);
    IntegerConversions.declareWrapping(TOPIC.at("9.7"), Operation.TO_UINT16);
    ConversionTables.declareToString(TOPIC.at("9.8"), TOPIC.at("9.8.1"));
    ConversionTables.declareToObject(TOPIC.at("9.9"));
    ConversionTables.declareRequireObjectCoercible(TOPIC.at("9.10"), "CheckObjectCoercible");
  }

  private static final Clause IS_CALLABLE =
      TOPIC
          .at("9.11")
          .declare(
              Operation.IS_CALLABLE,
              "argument",
              """
      Undefined  {argument} cannot be called
      Null       {argument} cannot be called
      Boolean    a boolean cannot be called
      Number     a number cannot be called
      String     a string cannot be called
      Object     of the objects only functions can be called, so the answer is {result}
      """);

  private TypeConversion() {}

  static boolean isCallable(Operations ops, JsValue argument) {
    Steps s = IS_CALLABLE.enter(ops, argument);
    return s.step(argument.type().specName()).returns(argument instanceof JsFunction);
  }
}
