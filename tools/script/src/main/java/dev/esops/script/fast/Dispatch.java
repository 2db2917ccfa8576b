package dev.esops.script.fast;

import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.internal.limits.CallFailures;
import dev.esops.script.eval.Part;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.spi.CallSite;
import java.util.function.Function;

/**
 * Runs whatever one call or {@code new} turns out to name. A script's own function needs no detour.
 */
public interface Dispatch extends Part {
  /** {@code arguments} is a new array, which the function may keep as its variables. */
  JsValue call(Operations ops, Scope scope, JsValue callee, JsValue self, JsValue[] arguments);

  JsValue construct(Operations ops, Scope scope, JsValue callee, JsValue[] arguments);

  /** {@code site} says what was written, for the error if it is no function. */
  static Dispatch at(Function<Scope, CallSite> site) {
    return new Site(site);
  }

  /** The one kind of dispatch. */
  record Site(Function<Scope, CallSite> written) implements Dispatch {
    @Override
    public JsValue call(
        Operations ops, Scope scope, JsValue callee, JsValue self, JsValue[] arguments) {
      if (callee.getClass() == ScriptFunction.class && ops.budget().enter()) {
        return run(ops, (ScriptFunction) callee, self, arguments);
      }
      if (callee instanceof JsFunction function) {
        return function.call(ops, self, arguments);
      }
      throw Errors.notCallable(ops, written.apply(scope), callee);
    }

    @Override
    public JsValue construct(Operations ops, Scope scope, JsValue callee, JsValue[] arguments) {
      if (!(callee instanceof JsFunction constructor && constructor.isConstructor())) {
        throw Errors.notConstructor(ops, written.apply(scope), callee);
      }
      if (!(constructor instanceof ScriptFunction function)) {
        return constructor.construct(ops, arguments);
      }
      JsObject created = function.newInstance(ops);
      return call(ops, scope, function, created, arguments) instanceof JsObject returned
          ? returned
          : created;
    }

    /** What {@link JsFunction#call} does once the call is entered, here for the JVM to inline. */
    private static JsValue run(
        Operations ops, ScriptFunction function, JsValue self, JsValue[] arguments) {
      try {
        return function
            .fastBody()
            .value(ops, function.enter(ops, self, arguments, /* keeps= */ true));
      } catch (JsException | StackOverflowError failure) {
        throw CallFailures.leaving(ops, failure);
      } finally {
        ops.budget().leave();
      }
    }
  }
}
