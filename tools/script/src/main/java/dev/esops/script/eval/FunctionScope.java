package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Budget;
import dev.esops.spi.Environment;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scope of one call. */
final class FunctionScope extends LocalScope implements VariableScope {
  private static final JsValue[] NONE = {};

  final ScriptFunction function;
  final JsValue[] arguments;
  private JsValue self;
  private @Nullable JsObject argumentsObject;

  /** What {@code eval} has declared here, which unlike the rest can be deleted. */
  private @Nullable Map<JsString, JsValue> added;

  FunctionScope(
      ScriptFunction function, JsValue self, JsValue[] arguments, @Nullable JsValue[] slots) {
    super(function.scope, function.code.layout, slots);
    this.function = function;
    this.self = self;
    this.arguments = function.code.keepsArguments() ? arguments : NONE;
  }

  boolean bindsThis() {
    return function.code.kind != FunctionCode.Kind.ARROW;
  }

  JsValue receiver(Operations ops) {
    self = function.receiver(ops, self);
    return self;
  }

  JsObject argumentsObject(Operations ops) {
    if (argumentsObject == null) {
      argumentsObject = new ArgumentsObject(ops, this);
    }
    return argumentsObject;
  }

  @Override
  JsValue uninitialized(Operations ops, int slot) {
    return layout.bindings[slot] == Binding.ARGUMENTS
        ? argumentsObject(ops)
        : super.uninitialized(ops, slot);
  }

  @Override
  @Nullable Environment holderOf(Operations ops, JsString name) {
    return added != null && added.containsKey(name) ? this : super.holderOf(ops, name);
  }

  @Override
  public JsValue get(Operations ops, JsString name, boolean strict) {
    int slot = layout.slotOf(name);
    return slot >= 0 ? at(ops, slot) : added().getOrDefault(name, JsValue.UNDEFINED);
  }

  @Override
  public void set(Operations ops, JsString name, JsValue value, boolean strict) {
    if (added == null || layout.slotOf(name) >= 0) {
      super.set(ops, name, value, strict);
    } else if (strict && !added.containsKey(name)) {
      throw Names.undeclared(ops, name);
    } else {
      added.put(name, value);
    }
  }

  @Override
  public boolean delete(Operations ops, JsString name) {
    return added != null && added.remove(name) != null;
  }

  @Override
  public boolean canDeclare(Operations ops, JsString name, boolean function) {
    return true;
  }

  @Override
  public void declareVariable(Operations ops, JsString name, boolean deletable) {
    if (holderOf(ops, name) == null) {
      ops.budget().allocate(Budget.PROPERTY_BYTES, this);
      added().put(name, JsValue.UNDEFINED);
    }
  }

  @Override
  public void declareFunction(Operations ops, JsString name, JsValue function, boolean deletable) {
    declareVariable(ops, name, deletable);
    assignVariable(ops, name, function);
  }

  @Override
  public void assignVariable(Operations ops, JsString name, JsValue value) {
    set(ops, name, value, false);
  }

  private Map<JsString, JsValue> added() {
    if (added == null) {
      added = new HashMap<>();
    }
    return added;
  }
}
