package dev.esops.common.algorithm;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.interop.JavaMembers;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** {@code new} and calls, as they have been since ES2018. */
public final class CallOperators extends Algorithms {
  /** Steps 1 to 6 of a call, which find the function and see to a direct {@code eval}. */
  public static final String UP_TO_EVAL =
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
      6.a.iii  ~ evalArg = take the first argument
      6.a.iv   ~ note whether the calling code is strict
      6.a.v    run {evalArg} as code, if it is a string
      """;

  private static final String CALL =
      UP_TO_EVAL
          + """
      7        ~ take this call
      8        ~ note whether its function does nothing after it
      9        make the call
      """;

  private static final String CHAINED_CALL =
      """
      1  ~ evaluate what is to be called, which comes from an earlier call
      2  ~ func = take its value
      3  ~ take this call
      4  ~ note whether its function does nothing after it
      5  make the call
      """;

  private static final String EVALUATE_CALL =
      """
      1        ~ if the function came from a variable or property
      1.a      ~ if it came from a property
      1.a.i    ~ thisValue = use the property's owner as this
      1.b      ~ it came from a variable
      1.b.i    ~ find what the variable belongs to
      1.b.ii   ~ that is a scope
      1.b.iii  ~ thisValue = use undefined as this, or the object of a with statement
      2        ~ the function is just a value
      2.a      ~ thisValue = use undefined as this
      3        ~ argList = evaluate the arguments from left to right
      4        if {func} is not an object: throw a TypeError
      5        ~ if {func} is not a function: throw a TypeError
      6        ~ a tail call would free its caller's frame here; like most engines, esops keeps it
      7        call {func} with the arguments {argList}, and {thisValue} as this
      """;

  private static final String EVALUATE_NEW =
      """
      1    ~ evaluate what follows new
      2    ~ constructor = take its value
      3    ~ if no parentheses follow
      3.a  ~ argList = use no arguments
      4    ~ parentheses follow
      4.a  ~ argList = evaluate the arguments from left to right
      5    if {constructor} is not a constructor: throw a TypeError
      6    run {constructor} as a constructor, with the arguments {argList}
      """;

  private static final JsValue[] NO_ARGUMENTS = {};

  private final Clause newOperator;
  private final Clause evaluateNew;
  private final Clause call;
  private final Clause chainedCall;
  private final Clause evaluateCall;

  /** Declares each algorithm at its place. A chained call is one whose function a call gave. */
  public CallOperators(
      Place newAt, Place evaluateNewAt, Place callAt, Place chainedCallAt, Place evaluateCallAt) {

    newOperator = newAt.declare(ExpressionKind.NEW, "constructor", "1  construct an object");
    evaluateNew = evaluateNewAt.declare("EvaluateNew", "constructor", EVALUATE_NEW);
    call = callAt.declare(ExpressionKind.CALL, "func", CALL);
    chainedCall = chainedCallAt.declare(ExpressionKind.CALL, "func", CHAINED_CALL);
    evaluateCall = evaluateCallAt.declare("EvaluateCall", "func", EVALUATE_CALL);
  }

  @Override
  public JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    Steps s = newOperator.enter(ops).step("1");
    return s.returns(evaluateNew(ops, s, callee, site, hasArguments));
  }

  private JsValue evaluateNew(
      Operations ops, Steps operator, Operand constructExpr, CallSite site, boolean hasArguments) {
    Steps s = evaluateNew.enter(ops);
    JsValue constructor = operator.argument(constructExpr.read(ops, s, "1", "2"));
    JsValue[] argList =
        s.step("3").holds(!hasArguments)
            ? s.step("3.a").gives(NO_ARGUMENTS)
            : s.step("4").step("4.a").gives(site.arguments(ops));
    if (s.step("5").holds(!Perform.isConstructor(ops, constructor))) {
      throw Errors.notConstructor(ops, site, constructor);
    }
    return s.step("6").returns(Perform.construct(ops, (JsFunction) constructor, argList));
  }

  @Override
  public JsValue call(Operations ops, Operand memberExpr, CallSite site) {
    if (site.followsCall()) {
      return chainedCall(ops, memberExpr, site);
    }
    Steps s = call.enter(ops).step("1").step("2").step("3");
    Reference ref = s.step("4").gives(memberExpr.reference(ops));
    JsValue func = s.argument(s.step("5").gives(References.getValue(ops, ref)));
    if (isDirectEval(ops, s, ref, func, site)) {
      return s.returns(directEval(ops, s, site));
    }
    return s.step("7").step("8").step("9").returns(evaluateCall(ops, func, ref, site));
  }

  private JsValue chainedCall(Operations ops, Operand callExpr, CallSite site) {
    Steps s = chainedCall.enter(ops);
    Reference ref = s.step("1").gives(callExpr.reference(ops));
    JsValue func = s.argument(s.step("2").gives(References.getValue(ops, ref)));
    return s.step("3").step("4").step("5").returns(evaluateCall(ops, func, ref, site));
  }

  private JsValue evaluateCall(Operations ops, JsValue func, Reference ref, CallSite site) {
    Steps s = evaluateCall.enter(ops, func);
    JsValue thisValue;
    if (s.step("1").holds(!ref.isValue())) {
      if (s.step("1.a").holds(ref.isProperty())) {
        thisValue = s.step("1.a.i").gives(ref.thisValue());
      } else {
        s.step("1.b").step("1.b.i").step("1.b.ii");
        thisValue = s.step("1.b.iii").gives(References.implicitThis(ops, ref.environment()));
      }
    } else {
      thisValue = s.step("2").step("2.a").gives(JsValue.UNDEFINED);
    }
    JsValue[] argList = s.step("3").gives(site.arguments(ops));
    JsValue called = callee(ops, site, func, thisValue);
    if (s.step("4").holds(!called.isObject()) || s.step("5").holds(!ops.isCallable(called))) {
      throw Errors.notCallable(ops, site, called, thisValue);
    }
    return s.returns(s.step("6").step("7").gives(Perform.call(ops, called, thisValue, argList)));
  }

  /** What is called: the value that was found, or else a method that {@code owner} has in Java. */
  public static JsValue callee(Operations ops, CallSite site, JsValue found, JsValue owner) {
    return JavaMembers.orMethod(ops, site, found, owner);
  }

  /** The tests of steps 6 and 6.a of {@link #UP_TO_EVAL}. */
  public static boolean isDirectEval(
      Operations ops, Steps s, Reference ref, JsValue func, CallSite site) {
    return s.step("6").holds(References.isNamed(ref, "eval"))
        && s.step("6.a").holds(site.isDirectEval(ops, ref, func));
  }

  /** The steps beneath those. It leaves the caller to end the call. */
  public static JsValue directEval(Operations ops, Steps s, CallSite site) {
    JsValue[] argList = s.step("6.a.i").gives(site.arguments(ops));
    if (s.step("6.a.ii").holds(argList.length == 0)) {
      return JsValue.UNDEFINED;
    }
    s.step("6.a.iii").gives(argList[0]);
    s.step("6.a.iv").step("6.a.v");
    return site.directEval(ops, argList);
  }
}
