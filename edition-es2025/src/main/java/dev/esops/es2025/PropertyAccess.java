package dev.esops.es2025;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Operand;
import dev.esops.spi.OptionalChain;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 13.3.2 to 13.3.4 and 13.3.9: {@code a[b]}, {@code a.b} and {@code a?.b}. */
final class PropertyAccess extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new PropertyAccess();

  private static final Clause MEMBER =
      TOPIC
          .at("13.3.2.1", Text.evaluationOf("property-accessors"))
          .declare(
              ExpressionKind.PROPERTY_ACCESS,
              "baseValue",
              """
      1  ~ evaluate the owner
      2  ~ baseValue = take its value
      3  ~ note whether the code is strict
      4  name a property of {baseValue}
      """);

  private static final Clause EXPRESSION_KEY =
      TOPIC
          .at("13.3.3", "evaluate-property-access-with-expression-key")
          .declare(
              "EvaluatePropertyAccessWithExpressionKey",
              "baseValue, propertyNameValue",
              """
      1  ~ evaluate what is in the brackets
      2  ~ propertyNameValue = take its value
      3  ~ it becomes a key only when the property is read, assigned or deleted
      4  refer to the property {propertyNameValue} of {baseValue}
      """);

  private static final Clause IDENTIFIER_KEY =
      TOPIC
          .at("13.3.4", "evaluate-property-access-with-identifier-key")
          .declare(
              "EvaluatePropertyAccessWithIdentifierKey",
              "baseValue, identifierName",
              """
      1  ~ take the name after the dot as a string
      2  refer to the property {identifierName} of {baseValue}
      """);

  private static final Clause OPTIONAL =
      TOPIC
          .at("13.3.9.1", "optional-chaining-evaluation")
          .declare(
              ExpressionKind.OPTIONAL_CHAIN,
              "baseValue",
              """
      1    ~ evaluate what comes before ?.
      2    ~ baseValue = take its value
      3    ~ if it is undefined or null
      3.a  the value before ?. is {baseValue}, so the rest is skipped and the answer is undefined
      4    {baseValue} is neither undefined nor null, so go on along the chain
      """);

  private PropertyAccess() {}

  @Override
  public Reference computedMember(
      Operations ops, Operand base, Operand expression, boolean strict) {
    Steps s = MEMBER.enter(ops);
    JsValue baseValue = base.read(ops, s, "1", "2");
    Reference property =
        s.step("3").step("4").gives(withExpressionKey(ops, baseValue, expression, strict));
    s.argument(property.name());
    return s.returns(property);
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    Steps s = MEMBER.enter(ops);
    JsValue baseValue = base.read(ops, s, "1", "2");
    return s.step("3").step("4").returns(withIdentifierKey(ops, baseValue, name, strict));
  }

  @Override
  public Reference optional(Operations ops, Operand base, OptionalChain chain) {
    Steps s = OPTIONAL.enter(ops);
    Reference baseReference = s.step("1").gives(base.reference(ops));
    JsValue baseValue = s.argument(s.step("2").gives(References.getValue(ops, baseReference)));
    if (s.step("3").holds(baseValue.isNullish())) {
      return s.step("3.a").returns(Reference.value(JsValue.UNDEFINED));
    }
    return s.step("4").returns(chain.continueFrom(ops, baseValue, baseReference));
  }

  private static Reference withExpressionKey(
      Operations ops, JsValue baseValue, Operand expression, boolean strict) {
    Steps s = EXPRESSION_KEY.enter(ops, baseValue);
    JsValue propertyNameValue = expression.read(ops, s, "1", "2");
    return s.step("3").step("4").returns(Reference.property(baseValue, propertyNameValue, strict));
  }

  private static Reference withIdentifierKey(
      Operations ops, JsValue baseValue, JsString identifierName, boolean strict) {
    Steps s = IDENTIFIER_KEY.enter(ops, baseValue, identifierName);
    return s.step("1").step("2").returns(Reference.property(baseValue, identifierName, strict));
  }
}
