package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.internal.prelude.Origin;
import dev.esops.internal.prelude.Survey;
import dev.esops.spi.Environment;
import org.jspecify.annotations.Nullable;

/** A scope whose names were known when its code was compiled. */
public class LocalScope extends Scope implements Environment, Copyable {
  final Layout layout;

  /** Null for a name in its dead zone, and for any other that has not been given a value. */
  final @Nullable JsValue[] slots;

  /** In a copy, it has the value of each slot that is still null here. */
  @Nullable Origin<LocalScope> origin;

  LocalScope(Scope parent, Layout layout, @Nullable JsValue[] slots) {
    super(parent);
    this.layout = layout;
    this.slots = slots;
  }

  LocalScope(LocalScope original, Copier copier) {
    super(original, copier);
    this.layout = original.layout;
    this.slots = new JsValue[original.slots.length];
    this.origin = copier.origin(original, original::showSlots);
  }

  @Override
  public LocalScope copy(Copier copier) {
    return new LocalScope(this, copier);
  }

  public final JsValue at(Operations ops, int slot) {
    JsValue value = slots[slot];
    return value != null ? value : missing(ops, slot);
  }

  private JsValue missing(Operations ops, int slot) {
    JsValue value = stored(slot);
    return value != null ? value : uninitialized(ops, slot);
  }

  /** What a slot holds; null if it has been given no value. */
  final @Nullable JsValue stored(int slot) {
    if (slots[slot] == null && origin != null) {
      slots[slot] = origin.fetch(origin.original().slots[slot]);
    }
    return slots[slot];
  }

  /** A scope beside this one, whose variables start as these are now. */
  final LocalScope duplicate() {
    LocalScope other = new LocalScope(parent(), layout, slots.clone());
    other.origin = origin;
    return other;
  }

  private void showSlots(Survey survey) {
    for (int i = 0; i < slots.length; i++) {
      survey.check(layout.names[i], slots[i]);
    }
  }

  @Override
  public JsValue get(Operations ops, JsString name, boolean strict) {
    return at(ops, layout.slotOf(name));
  }

  public final void assign(Operations ops, int slot, JsValue value, boolean strict) {
    Binding binding = layout.bindings[slot];
    if (slots[slot] == null && binding.hasDeadZone() && stored(slot) == null) {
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
