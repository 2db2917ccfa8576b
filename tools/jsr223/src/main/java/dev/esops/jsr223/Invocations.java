package dev.esops.jsr223;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.jobs.Jobs;
import dev.esops.interop.SharedValues;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Calls a script's function by its name, for {@code Invocable} and its interfaces. */
final class Invocations {
  /** What {@link #call} gives if there is no such function. */
  static final Object ABSENT = new Object();

  private Invocations() {}

  /** A property of {@code self}, or for null of the global object. */
  static JsValue find(Operations ops, @Nullable JsObject self, String name) {
    return self != null
        ? self.get(ops, name)
        : Objects.requireNonNull(((StandardRealm) ops.realm()).bound()).get(ops, name);
  }

  /** The result, once it has settled and been converted; or {@link #ABSENT}. */
  static @Nullable Object call(
      Operations ops,
      @Nullable JsObject self,
      JsValue function,
      @Nullable Object @Nullable [] arguments,
      BiFunction<Operations, JsValue, @Nullable Object> conversion) {
    if (!(function instanceof JsFunction code)) {
      return ABSENT;
    }
    JsValue[] values = new JsValue[arguments == null ? 0 : arguments.length];
    for (int i = 0; arguments != null && i < values.length; i++) {
      values[i] = SharedValues.argument(ops, arguments[i]);
    }
    JsObject target = self != null ? self : ops.realm().globalObject();
    return conversion.apply(ops, Jobs.settle(ops, code.call(ops, target, values)));
  }
}
