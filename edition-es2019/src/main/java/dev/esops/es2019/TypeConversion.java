package dev.esops.es2019;

import dev.esops.JsObject;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.ConversionTables;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.IntegerConversions;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.Objects;

/** 7.1.2 to 7.2.3: the conversions, but for {@link ToPrimitive}. */
final class TypeConversion {
  static final Topic TOPIC = Text.newTopic();

  static {
    ConversionTables.declareToBoolean(
        TOPIC.at("7.1.2", "toboolean"),
        "{argument} is an object, and counts as {result}",
        JsType.SYMBOL);
    ConversionTables.declareToNumber(TOPIC.at("7.1.3", "tonumber"), JsType.SYMBOL);
    IntegerConversions.declareToInteger(TOPIC.at("7.1.4", "tointeger"));
    IntegerConversions.declareWrapping(TOPIC.at("7.1.5", "toint32"), Operation.TO_INT32);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.6", "touint32"), Operation.TO_UINT32);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.7", "toint16"), Operation.TO_INT16);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.8", "touint16"), Operation.TO_UINT16);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.9", "toint8"), Operation.TO_INT8);
    IntegerConversions.declareWrapping(TOPIC.at("7.1.10", "touint8"), Operation.TO_UINT8);
    ConversionTables.declareToString(
        TOPIC.at("7.1.12", "tostring"),
        TOPIC.at("7.1.12.1", "tostring-applied-to-the-number-type"),
        JsType.SYMBOL);
    ConversionTables.declareToObject(TOPIC.at("7.1.13", "toobject"), JsType.SYMBOL);
    ObjectOperations.declareToPropertyKey(TOPIC.at("7.1.14", "topropertykey"));
    IntegerConversions.declareToLength(TOPIC.at("7.1.15", "tolength"));
    ConversionTables.declareRequireObjectCoercible(
        TOPIC.at("7.2.1", "requireobjectcoercible"), "RequireObjectCoercible", JsType.SYMBOL);
    ObjectOperations.declareIsCallable(TOPIC.at("7.2.3", "iscallable"));
  }

  private static final Clause OBJECT_TO_BOOLEAN =
      TOPIC
          .at("B.3.7.1", "IsHTMLDDA-internal-slot-to-boolean")
          .declare(
              "ToBoolean",
              "argument",
              """
      1  if it is a browser's document.all: it is the one object that counts as false
      2  every object but document.all counts as true, even an empty one
      """);

  private static final Clause TO_UINT8_CLAMP =
      TOPIC
          .at("7.1.11", "touint8clamp")
          .declare(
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

  private static final Clause CANONICAL_NUMERIC_INDEX_STRING =
      TOPIC
          .at("7.1.16", "canonicalnumericindexstring")
          .declare(
              Operation.CANONICAL_NUMERIC_INDEX_STRING,
              "argument",
              """
      1  ~ {argument} is a string
      2  if the text is "-0": the answer is -0
      3  n = turn {argument} into a number
      4  if {n} is not written as {argument}: the answer is undefined
      5  {n} is written just that way, so it is the answer
      """);

  private static final Clause TO_INDEX =
      TOPIC
          .at("7.1.17", "toindex")
          .declare(
              Operation.TO_INDEX,
              "value",
              """
      1    ~ if the value is undefined
      1.a  a missing value stands for index 0
      2    ~ a value was given
      2.a  integerIndex = turn {value} into an integer
      2.b  if {integerIndex} is negative: throw a RangeError
      2.c  index = limit {integerIndex} to the largest length
      2.d  if that changed it: throw a RangeError
      3    ~ the answer is {result}
      """);

  private TypeConversion() {}

  /** The Object row of ToBoolean. */
  static boolean toBoolean(Operations ops, JsObject argument) {
    Steps s = Objects.requireNonNull(TOPIC.clauseOf(Operation.TO_BOOLEAN)).enter(ops, argument);
    return s.step("Object").returns(objectToBoolean(ops, argument));
  }

  /** Annex B puts these steps in the place of the table's Object row. */
  private static boolean objectToBoolean(Operations ops, JsObject argument) {
    Steps s = OBJECT_TO_BOOLEAN.enter(ops, argument);
    if (s.step("1").holds(ObjectOperations.isHtmlDda(ops, argument))) {
      return s.returns(false);
    }
    return s.step("2").returns(true);
  }

  static int toUint8Clamp(Operations ops, JsValue argument) {
    Steps s = TO_UINT8_CLAMP.enter(ops, argument);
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

  static JsValue canonicalNumericIndexString(Operations ops, String argument) {
    Steps s = CANONICAL_NUMERIC_INDEX_STRING.enter(ops, argument).step("1");
    if (s.step("2").holds(argument.equals("-0"))) {
      return s.returns(JsValue.of(-0.0));
    }
    JsValue n = s.step("3").gives(JsValue.of(ops.toNumber(argument)));
    if (s.step("4").holds(!ops.sameValue(ops.toJsString(n), argument))) {
      return s.returns(JsValue.UNDEFINED);
    }
    return s.step("5").returns(n);
  }

  static long toIndex(Operations ops, JsValue value) {
    Steps s = TO_INDEX.enter(ops, value);
    long index;
    if (s.step("1").holds(value.isUndefined())) {
      index = s.step("1.a").gives(0L);
    } else {
      double integerIndex = s.step("2").step("2.a").gives(ops.toInteger(value));
      if (s.step("2.b").holds(integerIndex < 0)) {
        throw Errors.notAnIndex(ops, integerIndex);
      }
      index = s.step("2.c").gives(ops.toLength(integerIndex));
      if (s.step("2.d").holds(!ops.sameValueZero(integerIndex, index))) {
        throw Errors.notAnIndex(ops, integerIndex);
      }
    }
    return s.step("3").returns(index);
  }
}
