package dev.esops.all.es2018;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.CallOperators;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 12.3.4 of ES2017, where a call chooses {@code this} and EvaluateDirectCall does the rest. */
final class FormerCalls {
  static final Topic TOPIC = Texts.newTopic(8);

  private static final Place CALLS =
      TOPIC.at("12.3.4.1", "function-calls-runtime-semantics-evaluation");

  private static final Clause CALL =
      CALLS
          .with(
              """
      before 6.a.v  ~ take the current realm
      before 6.a.v  ~ the host allows code from strings
      """)
          .declare(
              ExpressionKind.CALL,
              "func",
              CallOperators.UP_TO_EVAL
                  + """
      7        ~ if the function came from a variable or property
      7.a      ~ if it came from a property
      7.a.i    ~ thisValue = use the property's owner as this
      7.b      ~ it came from a variable
      7.b.i    ~ find the variable's scope
      7.b.ii   ~ thisValue = use undefined as this, or the object of a with statement
      8        ~ the function is just a value
      8.a      ~ thisValue = use undefined as this
      9        ~ take this call
      10       ~ note whether its function does nothing after it
      11       make the call
      """);

  private static final Clause CHAINED_CALL =
      CALLS.declare(
          ExpressionKind.CALL,
          "func",
          """
      1  ~ evaluate what is to be called, which comes from an earlier call
      2  ~ take this call
      3  ~ note whether its function does nothing after it
      4  make the call
      """);

  private static final Clause EVALUATE_CALL =
      TOPIC
          .at("12.3.4.2", "evaluatecall")
          .declare(
              "EvaluateCall",
              "ref",
              """
      1       ~ func = take the value of {ref}
      2       ~ if the function came from a variable or property
      2.a     ~ if it came from a property
      2.a.i   ~ thisValue = use the property's owner as this
      2.b     ~ it came from a variable
      2.b.i   ~ find the variable's scope
      2.b.ii  ~ thisValue = use undefined as this, or the object of a with statement
      3       ~ the function is just a value
      3.a     ~ thisValue = use undefined as this
      4       make the call
      """);

  private static final Clause EVALUATE_DIRECT_CALL =
      TOPIC
          .at("12.3.4.3", "evaluatedirectcall")
          .declare(
              "EvaluateDirectCall",
              "func, thisValue",
              """
      1  ~ argList = evaluate the arguments from left to right
      2  if {func} is not an object: throw a TypeError
      3  ~ if {func} is not a function: throw a TypeError
      4  ~ a tail call would free its caller's frame here; like most engines, esops keeps it
      5  value = call {func} with the arguments {argList}, and {thisValue} as this
      6  ~ the call has come back
      7  ~ it gave a value of the language
      8  ~ the answer is {value}
      """);

  private FormerCalls() {}

  static JsValue call(Operations ops, Operand memberExpr, CallSite site) {
    if (site.followsCall()) {
      Steps s = CHAINED_CALL.enter(ops);
      Reference ref = s.step("1").gives(memberExpr.reference(ops));
      return s.step("2").step("3").step("4").returns(evaluateCall(ops, s, ref, site));
    }
    Steps s = CALL.enter(ops).step("1").step("2").step("3");
    Reference ref = s.step("4").gives(memberExpr.reference(ops));
    JsValue func = s.argument(s.step("5").gives(References.getValue(ops, ref)));
    if (CallOperators.isDirectEval(ops, s, ref, func, site)) {
      return s.returns(CallOperators.directEval(ops, s, site));
    }
    JsValue thisValue;
    if (!s.step("7").holds(!ref.isValue())) {
      thisValue = s.step("8").step("8.a").gives(JsValue.UNDEFINED);
    } else if (s.step("7.a").holds(ref.isProperty())) {
      thisValue = s.step("7.a.i").gives(ref.thisValue());
    } else {
      s.step("7.b").step("7.b.i");
      thisValue = s.step("7.b.ii").gives(References.implicitThis(ops, ref.environment()));
    }
    s.step("9").step("10");
    return s.step("11").returns(evaluateDirectCall(ops, func, thisValue, site));
  }

  private static JsValue evaluateCall(Operations ops, Steps call, Reference ref, CallSite site) {
    Steps s = EVALUATE_CALL.enter(ops, ref);
    JsValue func = call.argument(s.step("1").gives(References.getValue(ops, ref)));
    JsValue thisValue;
    // What comes from an earlier call is never a variable, so nothing here reaches step 2.b.
    if (s.step("2").holds(!ref.isValue()) && s.step("2.a").holds(ref.isProperty())) {
      thisValue = s.step("2.a.i").gives(ref.thisValue());
    } else {
      thisValue = s.step("3").step("3.a").gives(JsValue.UNDEFINED);
    }
    return s.step("4").returns(evaluateDirectCall(ops, func, thisValue, site));
  }

  private static JsValue evaluateDirectCall(
      Operations ops, JsValue func, JsValue thisValue, CallSite site) {
    Steps s = EVALUATE_DIRECT_CALL.enter(ops, func, thisValue);
    JsValue[] argList = s.step("1").gives(site.arguments(ops));
    JsValue called = CallOperators.callee(ops, site, func, thisValue);
    if (s.step("2").holds(!called.isObject()) || s.step("3").holds(!ops.isCallable(called))) {
      throw Errors.notCallable(ops, site, called, thisValue);
    }
    JsValue result = s.step("4").step("5").gives(Perform.call(ops, called, thisValue, argList));
    return s.step("6").step("7").step("8").returns(result);
  }
}
