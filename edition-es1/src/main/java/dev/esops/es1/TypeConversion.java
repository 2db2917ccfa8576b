package dev.esops.es1;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.ConversionTables;
import dev.esops.common.algorithm.IntegerConversions;
import dev.esops.common.algorithm.NumberToString;
import dev.esops.common.algorithm.Numbers;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** Clause 9: type conversion. */
final class TypeConversion {
  static final Topic TOPIC = GotoEdition.newTopic();

  static final Clause TO_PRIMITIVE = ConversionTables.declareToPrimitive(TOPIC.at("9.1"));
  static final Clause TO_BOOLEAN =
      ConversionTables.declareToBoolean(
          TOPIC.at("9.2"), "{argument} counts as true, like every object, even an empty one");
  static final Clause TO_NUMBER = ConversionTables.declareToNumber(TOPIC.at("9.3"));

  private static final Clause TO_INTEGER =
      TOPIC
          .at("9.4")
          .declare(
              "ToInteger",
              "argument",
              """
      1  number = turn {argument} into a number
      2  if the number is NaN: the answer is 0
      3  if {number} is zero or infinite: it stays as it is
      4  integer = drop any fraction from {number}
      5  ~ the answer is {integer}
      """);

  static final Clause TO_INT32 = IntegerConversions.declareToInt(TOPIC.at("9.5"), 32);
  static final Clause TO_UINT32 = IntegerConversions.declareToUint(TOPIC.at("9.6"), 32);
  static final Clause TO_UINT16 = IntegerConversions.declareToUint(TOPIC.at("9.7"), 16);
  static final Clause TO_STRING = ConversionTables.declareToString(TOPIC.at("9.8"));
  static final Clause NUMBER_TO_STRING = NumberToString.declare(TOPIC.at("9.8.1"));
  static final Clause TO_OBJECT = ConversionTables.declareToObject(TOPIC.at("9.9"));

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
    double integer = s.step("4").gives(Numbers.truncate(number));
    return s.step("5").returns(integer);
  }
}
