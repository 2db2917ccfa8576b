package dev.esops.es5;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.CallOperators;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.NewOperator;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 11.2: property access, {@code new} and calls. */
final class LeftHandSide extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new LeftHandSide();

  private static final Clause MEMBER =
      TOPIC
          .at("11.2.1")
          .declare(
              ExpressionKind.PROPERTY_ACCESS,
              "baseValue, propertyNameValue",
              """
      1  ~ evaluate the owner
      2  ~ baseValue = take its value
      3  ~ evaluate the property's name
      4  ~ propertyNameValue = take its value
      5  ~ make sure that {baseValue} can have properties
      6  propertyNameString = turn the name {propertyNameValue} into a string
      7  ~ note whether the code is strict
      8  refer to the property {propertyNameString} of {baseValue}
      """);

  private static final Clause NEW_ALONE =
      TOPIC.at("11.2.2").declare(ExpressionKind.NEW, "constructor", NewOperator.ALONE);
  private static final Clause NEW_WITH_ARGUMENTS =
      TOPIC.at("11.2.2").declare(ExpressionKind.NEW, "constructor", NewOperator.WITH_ARGUMENTS);

  private static final Clause CALL =
      TOPIC
          .at("11.2.3")
          .declare(
              ExpressionKind.CALL,
              "func",
              """
      1      ~ evaluate what is to be called
      2      ~ func = take its value
      3      ~ argList = evaluate the arguments from left to right
      4      if {func} is not an object: throw a TypeError
      5      ~ if {func} is not a function: throw a TypeError
      6      ~ if the function came from a variable or property
      6.a    ~ if it came from a property
      6.a.i  ~ thisValue = use the property's owner as this
      6.b    ~ it came from a variable
      6.b.i  ~ thisValue = use undefined as this, or the object of a with statement
      7      ~ the function is just a value
      7.a    ~ thisValue = use undefined as this
      8      call {func} with the arguments {argList}, and {thisValue} as this
      """);

  private LeftHandSide() {}

  @Override
  public Reference computedMember(Operations ops, Operand base, Operand name, boolean strict) {
    Steps s = MEMBER.enter(ops);
    JsValue baseValue = base.read(ops, s, "1", "2");
    JsValue propertyNameValue = name.read(ops, s, "3", "4");
    s.step("5");
    References.requireOwner(ops, baseValue, propertyNameValue);
    JsValue propertyNameString = s.step("6").gives(ops.toJsString(propertyNameValue));
    return s.step("7").step("8").returns(Reference.property(baseValue, propertyNameString, strict));
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    return computedMember(ops, base, Operand.of(name), strict);
  }

  @Override
  public JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    Steps s = (hasArguments ? NEW_WITH_ARGUMENTS : NEW_ALONE).enter(ops);
    return s.returns(NewOperator.run(ops, s, callee, site, hasArguments));
  }

  @Override
  public JsValue call(Operations ops, Operand callee, CallSite site) {
    Steps s = CALL.enter(ops);
    Reference ref = s.step("1").gives(callee.reference(ops));
    JsValue found = s.argument(s.step("2").gives(References.getValue(ops, ref)));
    JsValue[] argList = s.step("3").gives(site.arguments(ops));
    JsValue owner = ref.isProperty() ? ref.base() : JsValue.UNDEFINED;
    JsValue func = CallOperators.callee(ops, site, found, owner);
    if (s.step("4").holds(!func.isObject()) || s.step("5").holds(!ops.isCallable(func))) {
      throw Errors.notCallable(ops, site, func, owner);
    }
    JsValue thisValue;
    if (s.step("6").holds(!ref.isValue())) {
      if (s.step("6.a").holds(ref.isProperty())) {
        thisValue = s.step("6.a.i").gives(ref.base());
      } else {
        thisValue =
            s.step("6.b").step("6.b.i").gives(References.implicitThis(ops, ref.environment()));
      }
    } else {
      thisValue = s.step("7").step("7.a").gives(JsValue.UNDEFINED);
    }
    // A direct call of eval, 15.1.2.1.1, runs in the caller's scope.
    return s.step("8")
        .returns(
            site.isDirectEval(ops, ref, func)
                ? site.directEval(ops, argList)
                : ((JsFunction) func).call(ops, thisValue, argList));
  }
}
