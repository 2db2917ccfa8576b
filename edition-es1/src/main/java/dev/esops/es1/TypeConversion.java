package dev.esops.es1;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.ConversionTables;
import dev.esops.common.algorithm.IntegerConversions;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** Clause 9: type conversion. */
final class TypeConversion {
  static final Topic TOPIC = GotoEdition.newTopic();

  static {
    ConversionTables.declareToPrimitive(TOPIC.at("9.1"));
    ConversionTables.declareToBoolean(
        TOPIC.at("9.2"), "{argument} counts as true, like every object, even an empty one");
    ConversionTables.declareToNumber(TOPIC.at("9.3"));
    IntegerConversions.declareWrapping(TOPIC.at("9.5"), Operation.TO_INT32);
    IntegerConversions.declareWrapping(TOPIC.at("9.6"), Operation.TO_UINT32);
    IntegerConversions.declareWrapping(TOPIC.at("9.7"), Operation.TO_UINT16);
    ConversionTables.declareToString(TOPIC.at("9.8"), TOPIC.at("9.8.1"));
    ConversionTables.declareToObject(TOPIC.at("9.9"));
  }

  private static final Clause TO_INTEGER =
      TOPIC
          .at("9.4")
          .declare(
              Operation.TO_INTEGER,
              "argument",
              """
      1  number = turn {argument} into a number
      2  if the number is NaN: the answer is 0
      3  if {number} is zero or infinite: it stays as it is
      4  integer = drop any fraction from {number}
      5  ~ the answer is {integer}
      """);

  private TypeConversion() {}

  static double toInteger(Operations ops, JsValue argument) {
    Steps s = TO_INTEGER.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number))) {
      return s.returns(0.0);
    }
    if (s.step("3").holds(number == 0 || Double.isInfinite(number))) {
      return s.returns(number);
    }
    // The text does not give the sign of a zero that results here. Engines keep it.
    double integer = s.step("4").gives(NumberValues.truncate(number));
    return s.step("5").returns(integer);
  }
}
