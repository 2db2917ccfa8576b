package dev.esops.es2019;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 12.3.2: {@code a[b]} and {@code a.b}. */
final class PropertyAccess extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new PropertyAccess();

  private static final Place PLACE = TOPIC.at("12.3.2.1", Text.evaluationOf("property-accessors"));

  private static final Clause COMPUTED =
      PLACE.declare(
          ExpressionKind.PROPERTY_ACCESS,
          "baseValue, propertyNameValue",
          """
      1  ~ evaluate the owner
      2  ~ baseValue = take its value
      3  ~ evaluate what is in the brackets
      4  ~ propertyNameValue = take its value
      5  ~ make sure that {baseValue} can have properties
      6  propertyKey = turn {propertyNameValue} into a property key
      7  ~ note whether the code is strict
      8  refer to the property {propertyKey} of {baseValue}
      """);

  private static final Clause NAMED =
      PLACE.declare(
          ExpressionKind.PROPERTY_ACCESS,
          "baseValue",
          """
      1  ~ evaluate the owner
      2  ~ baseValue = take its value
      3  ~ make sure that {baseValue} can have properties
      4  ~ propertyNameString = take the name after the dot
      5  ~ note whether the code is strict
      6  refer to the property {propertyNameString} of {baseValue}
      """);

  private PropertyAccess() {}

  @Override
  public Reference computedMember(Operations ops, Operand base, Operand name, boolean strict) {
    Steps s = COMPUTED.enter(ops);
    JsValue baseValue = base.read(ops, s, "1", "2");
    JsValue propertyNameValue = name.read(ops, s, "3", "4");
    JsValue bv = s.step("5").gives(References.requireOwner(ops, baseValue, propertyNameValue));
    JsValue propertyKey = s.step("6").gives(ops.toPropertyKey(propertyNameValue).asValue());
    return s.step("7").step("8").returns(Reference.property(bv, propertyKey, strict));
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    Steps s = NAMED.enter(ops);
    JsValue baseValue = base.read(ops, s, "1", "2");
    JsValue bv = s.step("3").gives(References.requireOwner(ops, baseValue, name));
    JsString propertyNameString = s.step("4").gives(name);
    return s.step("5").step("6").returns(Reference.property(bv, propertyNameString, strict));
  }
}
