package dev.esops.script.eval;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/** The way into generated code that takes its few parameters as they are passed, with no array. */
public abstract class ShortEntry extends Entry {
  protected ShortEntry() {}

  /** Whether the function can tell nothing of its arguments but the first {@link #FEW}. */
  public static boolean suits(FunctionCode code) {
    return code.parameterCount() <= FEW && !code.keepsArguments() && !code.parameters.endInRest();
  }

  @Override
  public final JsValue callWithFew(
      Operations ops,
      JsFunction function,
      JsValue self,
      int count,
      double x,
      @Nullable JsValue first,
      double y,
      @Nullable JsValue second,
      double z,
      @Nullable JsValue third) {
    Budget budget = ops.budget();
    if (((ScriptFunction) function).isForeignTo(ops) || !SpiInternals.ACCESS.enter(budget)) {
      return function.call(ops, self, boxed(count, x, first, y, second, z, third));
    }
    try {
      return runWithFew(ops, (ScriptFunction) function, self, x, first, y, second, z, third);
    } catch (EsopsException | StackOverflowError failure) {
      throw CallFailures.leaving(ops, function, failure);
    } finally {
      budget.leave();
    }
  }

  @Override
  protected final JsValue run(
      Operations ops, ScriptFunction function, JsValue self, JsValue[] arguments) {
    return runWithFew(
        ops, function, self, 0, at(arguments, 0), 0, at(arguments, 1), 0, at(arguments, 2));
  }

  protected abstract JsValue runWithFew(
      Operations ops,
      ScriptFunction function,
      JsValue self,
      double x,
      @Nullable JsValue first,
      double y,
      @Nullable JsValue second,
      double z,
      @Nullable JsValue third);
}
