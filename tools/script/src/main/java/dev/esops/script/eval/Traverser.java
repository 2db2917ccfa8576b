package dev.esops.script.eval;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Traversal;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.spi.Budget;

/** A function's generated code inside the loop of a {@link Traversal}, with no arguments made. */
public abstract class Traverser {
  protected Traverser() {}

  /** As {@link Traversal.Looping#loop}. All the calls are at one depth, so it is entered once. */
  final boolean loop(Operations ops, ScriptFunction function, Traversal traversal, JsValue first) {
    Budget budget = ops.budget();
    if (!SpiInternals.ACCESS.enter(budget)) {
      return false;
    }
    try {
      run(ops, function, traversal, first);
      return true;
    } catch (EsopsException | StackOverflowError failure) {
      if (traversal.isCalling()) {
        throw CallFailures.leaving(ops, function, failure);
      }
      throw failure;
    } finally {
      budget.leave();
    }
  }

  protected abstract void run(
      Operations ops, ScriptFunction function, Traversal traversal, JsValue first);
}
