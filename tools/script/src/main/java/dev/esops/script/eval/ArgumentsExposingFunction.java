package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import org.jspecify.annotations.Nullable;

/** A function whose {@code arguments} property shows the call that it is running. */
final class ArgumentsExposingFunction extends ScriptFunction {
  private record Activation(Operations ops, FunctionScope scope) {}

  private @Nullable Activation active;

  ArgumentsExposingFunction(
      Operations ops, FunctionCode code, Scope scope, @Nullable JsString name) {
    super(ops, code, scope, name);
    store(Names.ARGUMENTS, PropertyDescriptor.constant(NULL));
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    return active != null && Names.ARGUMENTS.equals(key)
        ? PropertyDescriptor.constant(active.scope.argumentsObject(active.ops))
        : super.getOwnProperty(key);
  }

  @Override
  JsValue run(Operations ops, FunctionScope call) {
    Activation outer = active;
    active = new Activation(ops, call);
    try {
      return super.run(ops, call);
    } finally {
      active = outer;
    }
  }
}
