package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one scope declares, each with a slot, and the functions it starts with. */
public final class Layout {
  public static final Layout EMPTY = new Layout(Map.of(), List.of(), false);

  /** Beyond this, even scopes that end with their call could fill the heap by recursion. */
  private static final int FREE_SLOTS = 64;

  /** A reference, and the number that it may be the only one to keep. */
  private static final int SLOT_BYTES = 28;

  final JsString[] names;
  final Binding[] bindings;
  final @Nullable JsValue[] initialValues;
  final List<FunctionCode> functions;
  final boolean captured;

  /** What each scope of this layout is charged. */
  final long bytes;

  private final Map<JsString, Integer> slots = new HashMap<>();

  /** {@code captured} says that a closure or {@code eval} may keep the scope alive. */
  public Layout(Map<JsString, Binding> declared, List<FunctionCode> functions, boolean captured) {
    this.names = declared.keySet().toArray(new JsString[0]);
    this.bindings = declared.values().toArray(new Binding[0]);
    this.initialValues = new JsValue[names.length];
    this.functions = functions;
    this.captured = captured;
    this.bytes =
        captured || names.length > FREE_SLOTS
            ? 2 * Budget.OBJECT_BYTES + (long) SLOT_BYTES * names.length
            : 0;
    for (int slot = 0; slot < names.length; slot++) {
      slots.put(names[slot], slot);
      if (bindings[slot] == Binding.VAR) {
        initialValues[slot] = JsValue.UNDEFINED;
      }
    }
  }

  /** The slot of this name, or -1. */
  public int slotOf(JsString name) {
    Integer slot = slots.get(name);
    return slot == null ? -1 : slot;
  }

  public boolean isEmpty() {
    return names.length == 0;
  }

  /** A new scope of this layout inside {@code outer}; {@code outer} itself if it has no names. */
  public Scope enter(Operations ops, Scope outer) {
    if (isEmpty()) {
      return outer;
    }
    LocalScope scope = new LocalScope(ops, outer, this);
    scope.createFunctions(ops);
    return scope;
  }
}
