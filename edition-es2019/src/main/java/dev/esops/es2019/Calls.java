package dev.esops.es2019;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 12.3.3 and 12.3.4: {@code new} and calls, with IsConstructor. */
final class Calls {
  static final Topic TOPIC = Text.newTopic();

  private static final JsValue[] NO_ARGUMENTS = {};

  private static final Clause IS_CONSTRUCTOR =
      ObjectOperations.declareIsConstructor(TOPIC.at("7.2.4", "isconstructor"));

  private static final Clause NEW =
      TOPIC
          .at("12.3.3.1", Text.evaluationOf("new-operator"))
          .declare(ExpressionKind.NEW, "constructor", "1  construct an object");

  private static final Clause EVALUATE_NEW =
      TOPIC
          .at("12.3.3.1.1", "evaluatenew")
          .declare(
              "EvaluateNew",
              "constructor",
              """
      1    ~ an expression follows new
      2    ~ arguments may follow that
      3    ~ evaluate what follows new
      4    ~ constructor = take its value
      5    ~ if no parentheses follow: there are no arguments
      6    ~ parentheses follow
      6.a  ~ evaluate the arguments from left to right
      6.b  ~ none of them threw
      7    if {constructor} is not a constructor: throw a TypeError
      8    run {constructor} as a constructor, with the arguments {argList}
      """);

  private static final Clause CALL =
      TOPIC
          .at("12.3.4.1", Text.evaluationOf("function-calls"))
          .declare(
              ExpressionKind.CALL,
              "func",
              """
      1        ~ this is a call, not the head of an async arrow
      2        ~ take what comes before the parentheses
      3        ~ take what is inside them
      4        ~ evaluate what is to be called
      5        ~ func = take its value
      6        ~ if it is written as the name eval
      6.a      if it is the original eval: its code runs in this scope
      6.a.i    ~ evaluate the arguments from left to right
      6.a.ii   if there are no arguments: the answer is undefined
      6.a.iii  ~ evalText = take the first argument
      6.a.iv   ~ note whether the calling code is strict
      6.a.v    ~ take the current realm
      6.a.vi   ~ the host allows code from strings
      6.a.vii  run {evalText} as code, if it is a string
      7        ~ take this call
      8        ~ note whether its function does nothing after it
      9        make the call
      """);

  private static final Clause CHAINED_CALL =
      TOPIC
          .at("12.3.4.1", Text.evaluationOf("function-calls"))
          .declare(
              ExpressionKind.CALL,
              "func",
              """
      1  ~ evaluate what is to be called, which comes from an earlier call
      2  ~ func = take its value
      3  ~ take this call
      4  ~ note whether its function does nothing after it
      5  make the call
      """);

  private static final Clause EVALUATE_CALL =
      TOPIC
          .at("12.3.4.2", "evaluatecall")
          .declare(
              "EvaluateCall",
              "func",
              """
      1       ~ if the function came from a variable or property
      1.a     ~ if it came from a property
      1.a.i   ~ thisValue = use the property's owner as this
      1.b     ~ it came from a variable
      1.b.i   ~ find the variable's scope
      1.b.ii  ~ thisValue = use undefined as this, or the object of a with statement
      2       ~ the function is just a value
      2.a     ~ thisValue = use undefined as this
      3       ~ argList = evaluate the arguments from left to right
      4       ~ none of them threw
      5       if {func} is not an object: throw a TypeError
      6       ~ if {func} is not a function: throw a TypeError
      7       ~ a tail call would free its caller's frame here; like most engines, esops keeps it
      8       value = call {func} with the arguments {argList}, and {thisValue} as this
      9       ~ the call has come back
      10      ~ it gave a value of the language
      11      ~ the answer is {value}
      """);

  private Calls() {}

  static JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    Steps s = NEW.enter(ops).step("1");
    return s.returns(evaluateNew(ops, s, callee, site, hasArguments));
  }

  private static JsValue evaluateNew(
      Operations ops, Steps operator, Operand constructExpr, CallSite site, boolean hasArguments) {
    Steps s = EVALUATE_NEW.enter(ops).step("1").step("2");
    JsValue constructor = operator.argument(constructExpr.read(ops, s, "3", "4"));
    JsValue[] argList = NO_ARGUMENTS;
    if (!s.step("5").holds(!hasArguments)) {
      argList = s.step("6").step("6.a").gives(site.arguments(ops));
      s.step("6.b");
    }
    if (s.step("7").holds(!ObjectOperations.isConstructor(IS_CONSTRUCTOR, ops, constructor))) {
      throw Errors.notConstructor(ops, site, constructor);
    }
    return s.step("8")
        .returns(((JsFunction) constructor).construct(ops, s.bind("argList", argList)));
  }

  static JsValue call(Operations ops, Operand memberExpr, CallSite site) {
    if (site.followsCall()) {
      return chainedCall(ops, memberExpr, site);
    }
    Steps s = CALL.enter(ops).step("1").step("2").step("3");
    Reference ref = s.step("4").gives(memberExpr.reference(ops));
    JsValue func = s.argument(s.step("5").gives(References.getValue(ops, ref)));
    if (s.step("6").holds(References.isNamed(ref, "eval"))
        && s.step("6.a").holds(site.isDirectEval(ops, ref, func))) {
      JsValue[] argList = s.step("6.a.i").gives(site.arguments(ops));
      if (s.step("6.a.ii").holds(argList.length == 0)) {
        return s.returns(JsValue.UNDEFINED);
      }
      s.step("6.a.iii").gives(argList[0]);
      s.step("6.a.iv").step("6.a.v").step("6.a.vi");
      return s.step("6.a.vii").returns(site.directEval(ops, argList));
    }
    return s.step("7").step("8").step("9").returns(evaluateCall(ops, func, ref, site));
  }

  private static JsValue chainedCall(Operations ops, Operand callExpr, CallSite site) {
    Steps s = CHAINED_CALL.enter(ops);
    Reference ref = s.step("1").gives(callExpr.reference(ops));
    JsValue func = s.argument(s.step("2").gives(References.getValue(ops, ref)));
    return s.step("3").step("4").step("5").returns(evaluateCall(ops, func, ref, site));
  }

  private static JsValue evaluateCall(Operations ops, JsValue func, Reference ref, CallSite site) {
    Steps s = EVALUATE_CALL.enter(ops, func);
    JsValue thisValue;
    if (!s.step("1").holds(!ref.isValue())) {
      thisValue = s.step("2").step("2.a").gives(JsValue.UNDEFINED);
    } else if (s.step("1.a").holds(ref.isProperty())) {
      thisValue = s.step("1.a.i").gives(ref.thisValue());
    } else {
      s.step("1.b").step("1.b.i");
      thisValue = s.step("1.b.ii").gives(References.implicitThis(ops, ref.environment()));
    }
    JsValue[] argList = s.step("3").gives(site.arguments(ops));
    s.step("4");
    if (s.step("5").holds(!func.isObject()) || s.step("6").holds(!ops.isCallable(func))) {
      throw Errors.notCallable(ops, site, func, thisValue);
    }
    JsValue result = s.step("7").step("8").gives(((JsFunction) func).call(ops, thisValue, argList));
    return s.step("9").step("10").step("11").returns(result);
  }
}
