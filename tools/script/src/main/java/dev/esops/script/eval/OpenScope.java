package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Budget;
import dev.esops.spi.Environment;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A scope that takes {@code var}s, and so can be given more of them by {@code eval}. */
class OpenScope extends LocalScope implements VariableScope {
  /** What {@code eval} has declared here, which unlike the rest can be deleted. */
  private @Nullable Map<JsString, JsValue> added;

  OpenScope(Scope parent, Layout layout, @Nullable JsValue[] slots) {
    super(parent, layout, slots);
  }

  OpenScope(OpenScope original, Copier copier) {
    super(original, copier);
    if (original.added != null) {
      copier.putAll(original.added, added());
    }
  }

  @Override
  public OpenScope copy(Copier copier) {
    return new OpenScope(this, copier);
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
      top().noteGrowth();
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
