package dev.esops.all;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/**
 * 13.3.2 to 13.3.4 up to ES2024: {@code a[b]} and {@code a.b}, where the key is converted as soon
 * as it is known.
 */
public final class EagerKeys {
  /** From ES2022, an owner that is undefined or null fails only when the property is used. */
  public static final EagerKeys ES2024 =
      new EagerKeys(
          15,
          false,
          """
      1  ~ evaluate what is in the brackets
      2  ~ propertyNameValue = take its value
      3  propertyKey = turn {propertyNameValue} into a property key
      4  refer to the property {propertyKey} of {baseValue}
      """,
          """
      1  ~ take the name after the dot as a string
      2  refer to the property {identifierName} of {baseValue}
      """);

  public static final EagerKeys ES2021 =
      new EagerKeys(
          12,
          true,
          """
      1  ~ evaluate what is in the brackets
      2  ~ propertyNameValue = take its value
      3  ~ make sure that {baseValue} can have properties
      4  propertyKey = turn {propertyNameValue} into a property key
      5  refer to the property {propertyKey} of {baseValue}
      """,
          """
      1  ~ what follows the dot is a name
      2  ~ make sure that {baseValue} can have properties
      3  ~ take that name as a string
      4  refer to the property {identifierName} of {baseValue}
      """);

  public final Topic topic;
  private final boolean checksOwner;
  private final Clause member;
  private final Clause expressionKey;
  private final Clause identifierKey;

  private EagerKeys(
      int edition, boolean checksOwner, String expressionSteps, String identifierSteps) {
    this.topic = Texts.newTopic(edition);
    this.checksOwner = checksOwner;
    member =
        topic
            .at("13.3.2.1", Texts.evaluationOf("property-accessors"))
            .declare(
                ExpressionKind.PROPERTY_ACCESS,
                "baseValue",
                """
      1  ~ evaluate the owner
      2  ~ baseValue = take its value
      3  ~ note whether the code is strict
      4  name a property of {baseValue}
      """);
    expressionKey =
        topic
            .at("13.3.3", "evaluate-property-access-with-expression-key")
            .declare(
                "EvaluatePropertyAccessWithExpressionKey",
                "baseValue, propertyNameValue",
                expressionSteps);
    identifierKey =
        topic
            .at("13.3.4", "evaluate-property-access-with-identifier-key")
            .declare(
                "EvaluatePropertyAccessWithIdentifierKey",
                "baseValue, identifierName",
                identifierSteps);
  }

  public Reference computed(Operations ops, Operand base, Operand expression, boolean strict) {
    Steps s = member.enter(ops);
    JsValue baseValue = base.read(ops, s, "1", "2");
    s.step("3").step("4");
    return s.returns(s.gives(withExpressionKey(ops, s, baseValue, expression, strict)));
  }

  public Reference named(Operations ops, Operand base, JsString name, boolean strict) {
    Steps s = member.enter(ops);
    JsValue baseValue = base.read(ops, s, "1", "2");
    return s.step("3").step("4").returns(withIdentifierKey(ops, baseValue, name, strict));
  }

  /** The key's value also becomes an argument of {@code access}, the call above this one. */
  private Reference withExpressionKey(
      Operations ops, Steps access, JsValue baseValue, Operand expression, boolean strict) {
    Steps s = expressionKey.enter(ops, baseValue);
    JsValue propertyNameValue = access.argument(expression.read(ops, s, "1", "2"));
    s.step("3");
    if (checksOwner) {
      s.gives(References.requireOwner(ops, baseValue, propertyNameValue));
      s.step("4");
    }
    JsValue propertyKey = s.gives(ops.toPropertyKey(propertyNameValue).asValue());
    return s.step(checksOwner ? "5" : "4")
        .returns(Reference.property(baseValue, propertyKey, strict));
  }

  private Reference withIdentifierKey(
      Operations ops, JsValue baseValue, JsString identifierName, boolean strict) {
    Steps s = identifierKey.enter(ops, baseValue, identifierName).step("1").step("2");
    if (checksOwner) {
      s.gives(References.requireOwner(ops, baseValue, identifierName));
      s.step("3").step("4");
    }
    return s.returns(Reference.property(baseValue, identifierName, strict));
  }
}
