package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Environment;
import org.jspecify.annotations.Nullable;

/** A scope whose names were known when its code was compiled. */
public class LocalScope extends Scope implements Environment {
  final Layout layout;

  /** Null for a name in its dead zone, and for any other that has not been given a value. */
  final @Nullable JsValue[] slots;

  LocalScope(Scope parent, Layout layout, @Nullable JsValue[] slots) {
    super(parent);
    this.layout = layout;
    this.slots = slots;
  }

  public final JsValue at(Operations ops, int slot) {
    JsValue value = slots[slot];
    return value != null ? value : uninitialized(ops, slot);
  }

  @Override
  public JsValue get(Operations ops, JsString name, boolean strict) {
    return at(ops, layout.slotOf(name));
  }

  public final void assign(Operations ops, int slot, JsValue value, boolean strict) {
    Binding binding = layout.bindings[slot];
    if (slots[slot] == null && binding.hasDeadZone()) {
      throw layout.usedTooEarly(ops, slot);
    }
    if (binding.isWritable()) {
      slots[slot] = value;
    } else if (binding == Binding.CONST || strict) {
      throw layout.notWritable(ops, slot);
    }
  }

  @Override
  public void set(Operations ops, JsString name, JsValue value, boolean strict) {
    assign(ops, layout.slotOf(name), value, strict);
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

  /** Ends the dead zone of a {@code let} or {@code const}. */
  public final void initialize(int slot, JsValue value) {
    slots[slot] = value;
  }

  @Override
  @Nullable Environment holderOf(Operations ops, JsString name) {
    return layout.slotOf(name) >= 0 ? this : null;
  }

  @Override
  boolean declaresLexically(Operations ops, JsString name) {
    int slot = layout.slotOf(name);
    return slot >= 0 && layout.bindings[slot].isLexical();
  }

  /** Answers a read of an empty slot. */
  JsValue uninitialized(Operations ops, int slot) {
    if (layout.bindings[slot].hasDeadZone()) {
      throw layout.usedTooEarly(ops, slot);
    }
    return JsValue.UNDEFINED;
  }
}
