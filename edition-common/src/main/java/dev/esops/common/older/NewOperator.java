package dev.esops.common.older;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.trace.Steps;

/** The steps of {@code new} from before EvaluateNew, up to the one that constructs the object. */
public final class NewOperator {
  /** Steps 1 to 5 of {@code new F}, for a clause whose parameter is {@code constructor}. */
  public static final String ALONE =
      """
      1  ~ evaluate what follows new
      2  ~ constructor = take its value
      3  if {constructor} is not an object: that is an error
      4  if {constructor} is not a constructor: that is an error
      5  object = run {constructor} as a constructor, with no arguments
      """;

  /** Steps 1 to 6 of {@code new F(…)}, for a clause whose parameter is {@code constructor}. */
  public static final String WITH_ARGUMENTS =
      """
      1  ~ evaluate what follows new
      2  ~ constructor = take its value
      3  ~ argList = evaluate the arguments from left to right
      4  if {constructor} is not an object: that is an error
      5  if {constructor} is not a constructor: that is an error
      6  object = run {constructor} as a constructor, with the arguments {argList}
      """;

  private NewOperator() {}

  /** Runs {@link #WITH_ARGUMENTS} or {@link #ALONE}, and leaves the caller to end the call. */
  public static JsObject run(
      Operations ops, Steps s, Operand callee, CallSite site, boolean hasArguments) {
    JsValue constructor = callee.read(ops, s, "1", "2");
    boolean constructs = constructor instanceof JsFunction function && function.isConstructor();
    if (!hasArguments) {
      if (s.step("3").holds(!constructor.isObject()) || s.step("4").holds(!constructs)) {
        throw Errors.notConstructor(ops, site, constructor);
      }
      return s.step("5").gives(((JsFunction) constructor).construct(ops));
    }
    JsValue[] argList = s.step("3").gives(site.arguments(ops));
    if (s.step("4").holds(!constructor.isObject()) || s.step("5").holds(!constructs)) {
      throw Errors.notConstructor(ops, site, constructor);
    }
    return s.step("6").gives(((JsFunction) constructor).construct(ops, argList));
  }
}
