package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.prelude.Copier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function whose {@code arguments} property shows the call that it is running. */
final class ArgumentsExposingFunction extends ScriptFunction {
  private record Activation(Operations ops, FunctionScope scope) {}

  private @Nullable Activation active;

  ArgumentsExposingFunction(
      Operations ops, FunctionCode code, Scope scope, @Nullable JsString name) {
    super(ops, code, scope, name, null);
  }

  private ArgumentsExposingFunction(ArgumentsExposingFunction original, Copier copier) {
    super(original, copier);
  }

  @Override
  public ArgumentsExposingFunction copy(Copier copier) {
    return new ArgumentsExposingFunction(this, copier);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    if (!Names.ARGUMENTS.equals(key)) {
      return super.getOwnProperty(key);
    }
    return PropertyDescriptor.constant(
        active == null ? NULL : active.scope.argumentsObject(active.ops));
  }

  /** The property is not in the table, from which it would be read without asking. */
  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = super.ownKeys();
    keys.add(keys.indexOf(Names.LENGTH) + 1, Names.ARGUMENTS);
    return keys;
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    return Names.ARGUMENTS.equals(key)
        ? Objects.requireNonNull(getOwnProperty(key)).permits(ops, change)
        : super.defineOwnProperty(ops, key, change);
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    if (isForeignTo(ops)) {
      return invokeAtHome(ops, self, arguments);
    }
    Activation outer = active;
    FunctionScope call = enter(ops, self, arguments);
    active = new Activation(ops, call);
    try {
      return runIn(ops, call, arguments);
    } finally {
      active = outer;
    }
  }
}
