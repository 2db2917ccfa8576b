package dev.esops.es2019;

import dev.esops.JsObject;
import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.ConversionTables;
import dev.esops.common.algorithm.IntegerConversions;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OlderConversions;
import dev.esops.common.older.ToIndex;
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
      OlderConversions.declareObjectToBoolean(
          TOPIC.at("B.3.7.1", "IsHTMLDDA-internal-slot-to-boolean"));

  static final Clause TO_UINT8_CLAMP =
      OlderConversions.declareToUint8Clamp(TOPIC.at("7.1.11", "touint8clamp"));

  static final Clause CANONICAL_NUMERIC_INDEX_STRING =
      OlderConversions.declareCanonicalNumericIndexString(
          TOPIC.at("7.1.16", "canonicalnumericindexstring"));

  static final Clause TO_INDEX = ToIndex.declare(TOPIC.at("7.1.17", "toindex"));

  private TypeConversion() {}

  /** The Object row of ToBoolean. */
  static boolean toBoolean(Operations ops, JsObject argument) {
    Steps s = Objects.requireNonNull(TOPIC.clauseOf(Operation.TO_BOOLEAN)).enter(ops, argument);
    return s.step("Object")
        .returns(OlderConversions.objectToBoolean(OBJECT_TO_BOOLEAN, ops, argument));
  }
}
