package dev.esops.script.eval;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Environment;
import org.jspecify.annotations.Nullable;

/** A scope whose names were known when its code was compiled. */
public class LocalScope extends Scope implements Environment {
  private static final int SLOTS_PER_WORK = 8;

  final Layout layout;

  /** Null while a name is in its dead zone. */
  final @Nullable JsValue[] slots;

  LocalScope(Operations ops, Scope parent, Layout layout) {
    this(ops, parent, layout, layout.initialValues);
  }

  private LocalScope(Operations ops, Scope parent, Layout layout, @Nullable JsValue[] values) {
    super(parent);
    ops.budget().spend(values.length / SLOTS_PER_WORK);
    if (layout.bytes > 0) {
      ops.budget().allocate(layout.bytes);
    }
    this.layout = layout;
    this.slots = values.clone();
  }

  public final JsValue get(Operations ops, int slot) {
    JsValue value = slots[slot];
    return value != null ? value : uninitialized(ops, slot);
  }

  @Override
  public JsValue get(Operations ops, JsString name, boolean strict) {
    return get(ops, layout.slotOf(name));
  }

  @Override
  public void set(Operations ops, JsString name, JsValue value, boolean strict) {
    int slot = layout.slotOf(name);
    Binding binding = layout.bindings[slot];
    if (slots[slot] == null && binding.isLexical()) {
      throw usedTooEarly(ops, slot);
    }
    if (binding == Binding.CONST || (binding == Binding.OWN_NAME && strict)) {
      throw ops.error(
          ErrorType.TYPE, Names.show(name) + " is a constant, so it cannot be assigned");
    }
    if (binding != Binding.OWN_NAME) {
      slots[slot] = value;
    }
  }

  @Override
  public boolean delete(Operations ops, JsString name) {
    return false;
  }

  @Override
  public final @Nullable JsObject bindingObject(Operations ops) {
    return null;
  }

  @Override
  public final boolean isWith() {
    return false;
  }

  @Override
  public final void initialize(Operations ops, JsString name, JsValue value) {
    slots[layout.slotOf(name)] = value;
  }

  @Override
  public final Scope nextTurn(Operations ops) {
    return layout.captured ? new LocalScope(ops, outer(1), layout, slots) : this;
  }

  @Override
  @Nullable Environment holderOf(Operations ops, JsString name) {
    return layout.slotOf(name) >= 0 ? this : null;
  }

  @Override
  final boolean declaresLexically(Operations ops, JsString name) {
    int slot = layout.slotOf(name);
    return slot >= 0 && layout.bindings[slot].isLexical();
  }

  final void createFunctions(Operations ops) {
    for (int i = 0; i < layout.functions.size(); i++) {
      FunctionCode code = layout.functions.get(i);
      initialize(ops, code.declaredName(), code.instantiate(ops, this, code.declaredName()));
    }
  }

  /** Answers a read of an empty slot. */
  JsValue uninitialized(Operations ops, int slot) {
    throw usedTooEarly(ops, slot);
  }

  private JsException usedTooEarly(Operations ops, int slot) {
    return ops.error(
        ErrorType.REFERENCE,
        Names.show(layout.names[slot]) + " is used before its declaration has run");
  }
}
