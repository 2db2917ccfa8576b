package dev.esops.script.eval;

import dev.esops.ErrorType;
import dev.esops.JsException;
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
  public static final Layout EMPTY = new Layout(Map.of(), List.of(), false, false);

  /** Beyond this, even scopes that end with their call could fill the heap by recursion. */
  private static final int FREE_SLOTS = 64;

  /** A reference, and the number that it may be the only one to keep. */
  private static final int SLOT_BYTES = 28;

  private static final int SLOTS_PER_WORK = 32;

  final JsString[] names;
  final Binding[] bindings;
  private final FunctionCode[] functions;
  private final int[] functionSlots;
  private final boolean[] holdsFunction;
  private final boolean captured;
  private final boolean takesVariables;

  /** For each slot, whether a function inside the scope uses it. The parser fills this in. */
  private final boolean[] shared;

  /** Whether a new scope has more to do than exist. */
  private final boolean needsPreparing;

  private final Map<JsString, Integer> slots = new HashMap<>();

  /**
   * {@code captured} says that a closure or {@code eval} may keep the scope alive, and {@code
   * takesVariables} that {@code eval} adds its own here.
   */
  public Layout(
      Map<JsString, Binding> declared,
      List<FunctionCode> functions,
      boolean captured,
      boolean takesVariables) {
    this.takesVariables = takesVariables;
    this.names = declared.keySet().toArray(new JsString[0]);
    this.bindings = declared.values().toArray(new Binding[0]);
    this.functions = functions.toArray(new FunctionCode[0]);
    this.functionSlots = new int[functions.size()];
    this.holdsFunction = new boolean[names.length];
    this.captured = captured;
    this.shared = new boolean[names.length];
    this.needsPreparing = captured || names.length > FREE_SLOTS;
    for (int slot = 0; slot < names.length; slot++) {
      slots.put(names[slot], slot);
    }
    for (int i = 0; i < functionSlots.length; i++) {
      functionSlots[i] = slotOf(this.functions[i].declaredName());
      holdsFunction[functionSlots[i]] = true;
    }
  }

  /** The slot of this name, or -1. */
  public int slotOf(JsString name) {
    Integer slot = slots.get(name);
    return slot == null ? -1 : slot;
  }

  public JsString nameAt(int slot) {
    return names[slot];
  }

  /** Whether this declares the name as a {@code var} that is not also one of its functions. */
  public boolean startsUndefined(JsString name) {
    int slot = slotOf(name);
    return slot >= 0 && !holdsFunction[slot] && bindings[slot] == Binding.VAR;
  }

  public Binding bindingAt(int slot) {
    return bindings[slot];
  }

  public void share(int slot) {
    shared[slot] = true;
  }

  public boolean isShared(int slot) {
    return shared[slot];
  }

  /** Whether the slot starts with a function that the scope declares. */
  public boolean holdsFunction(int slot) {
    return holdsFunction[slot];
  }

  public JsException usedTooEarly(Operations ops, int slot) {
    return ops.error(
        ErrorType.REFERENCE, Names.show(names[slot]) + " is used before its declaration has run");
  }

  public JsException notWritable(Operations ops, int slot) {
    return ops.error(
        ErrorType.TYPE, Names.show(names[slot]) + " is a constant, so it cannot be assigned");
  }

  public boolean isCaptured() {
    return captured;
  }

  public int size() {
    return names.length;
  }

  public boolean isEmpty() {
    return names.length == 0;
  }

  /** A new scope of this layout inside {@code outer}; {@code outer} itself if it has no names. */
  public Scope enter(Operations ops, Scope outer) {
    if (isEmpty()) {
      return outer;
    }
    @Nullable JsValue[] empty = new JsValue[names.length];
    return prepare(
        ops,
        takesVariables ? new OpenScope(outer, this, empty) : new LocalScope(outer, this, empty));
  }

  /** The scope for the next turn of a {@code for} loop, so that each closure keeps its own. */
  public Scope nextTurn(Operations ops, Scope scope) {
    return (captured && !isEmpty()) ? prepare(ops, ((LocalScope) scope).duplicate()) : scope;
  }

  /** Pays for a new scope, and makes its functions. */
  public LocalScope prepare(Operations ops, LocalScope scope) {
    if (needsPreparing) {
      ops.budget().spend(names.length / SLOTS_PER_WORK + functions.length);
      ops.budget().allocate(2 * Budget.OBJECT_BYTES + (long) SLOT_BYTES * names.length, scope);
      for (int i = 0; i < functions.length; i++) {
        scope.slots[functionSlots[i]] =
            functions[i].instantiate(ops, scope, functions[i].declaredName());
      }
    }
    return scope;
  }
}
