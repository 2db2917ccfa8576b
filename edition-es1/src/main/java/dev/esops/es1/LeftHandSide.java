package dev.esops.es1;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.CallOperators;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 11.2: property access and calls. */
final class LeftHandSide {
  static final Topic TOPIC = GotoEdition.newTopic();

  private static final Clause MEMBER =
      TOPIC
          .at("11.2.1")
          .declare(
              ExpressionKind.PROPERTY_ACCESS,
              "base, name",
              """
      1  ~ evaluate the owner
      2  ~ base = take its value
      3  ~ evaluate the property's name
      4  ~ name = take its value
      5  object = turn {base} into an object
      6  key = turn the name {name} into a string
      7  refer to the property {key} of {object}
      """);

  private static final Clause CALL =
      TOPIC
          .at("11.2.3")
          .declare(
              ExpressionKind.CALL,
              "func",
              """
      1  ~ evaluate what is to be called
      2  ~ arguments = evaluate the arguments from left to right
      3  ~ func = only now take the value of what is to be called
      4  if {func} is not an object: that is an error
      5  if {func} is not a function: that is an error
      6  ~ find the object that the function was read from, if any
      7  ~ this = use it as this, or null if there is none or it holds a function's variables
      8  value = call {func} with the arguments {arguments}, and {this} as this
      9  ~ the answer is {value}
      """);

  private LeftHandSide() {}

  static Reference member(Operations ops, Operand owner, Operand property) {
    Steps s = MEMBER.enter(ops);
    JsValue base = owner.read(ops, s, "1", "2");
    JsValue name = property.read(ops, s, "3", "4");
    JsObject object = s.step("5").gives(References.ownerObject(ops, base, name));
    JsValue key = s.step("6").gives(ops.toJsString(name));
    return s.step("7").returns(Reference.property(object, key, false));
  }

  static JsValue call(Operations ops, Operand callee, CallSite site) {
    Steps s = CALL.enter(ops);
    Reference ref = s.step("1").gives(callee.reference(ops));
    JsValue[] arguments = s.step("2").gives(site.arguments(ops));
    JsValue found = s.argument(s.step("3").gives(References.getValue(ops, ref)));
    JsValue owner = ref.isProperty() ? ref.base() : JsValue.UNDEFINED;
    JsValue func = CallOperators.callee(ops, site, found, owner);
    if (s.step("4").holds(!func.isObject()) || s.step("5").holds(!(func instanceof JsFunction))) {
      throw Errors.notCallable(ops, site, func, owner);
    }
    JsValue self = s.step("6").step("7").gives(thisFor(ops, ref));
    // The code given to eval runs in the caller's scope, by 10.2.2.
    JsValue value =
        s.step("8")
            .gives(
                site.isDirectEval(ops, ref, func)
                    ? site.directEval(ops, arguments)
                    : ((JsFunction) func).call(ops, self, arguments));
    return s.step("9").returns(value);
  }

  private static JsValue thisFor(Operations ops, Reference ref) {
    if (ref.isProperty()) {
      return ref.base();
    }
    JsObject scope = ref.isVariable() ? ref.environment().bindingObject(ops) : null;
    return scope != null ? scope : JsValue.NULL;
  }
}
