package dev.esops.script.lowering;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Parameters;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.expression.Name;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Routine;
import dev.esops.script.runtime.Scoped;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where each variable lives. One that a closure or a search by name can see is in a {@link Scope}
 * on the heap, as it is by the steps. Any other is a register, and a scope of only those is not
 * made.
 */
final class Variables {
  private static final int IN_HEAP = -1;

  /** A scope that is open. {@code scope} is the register of the nearest one that is made. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Open(Layout layout, int scope, int[] registers, boolean[] ready, int mark) {}

  private final Lowering to;
  private final Set<Layout> inHeap;
  private final List<Open> open = new ArrayList<>();
  private final BitSet variables = new BitSet();

  /** The register of the scope around all that are open. */
  private int outside = Routine.CONTEXT;

  private int top;
  private int self = IN_HEAP;

  Variables(Lowering to, Set<Layout> inHeap) {
    this.to = to;
    this.inHeap = inHeap;
  }

  /** Adds the first instructions of a function, or with none of a script. */
  void start(@Nullable FunctionCode function) {
    if (function != null) {
      startCall(function);
    }
    top = to.code.applyIfNeeded(new Scoped.Top(), scope());
  }

  /** The register of the innermost scope that is made. */
  int scope() {
    return open.isEmpty() ? outside : open.get(open.size() - 1).scope;
  }

  /** The same, with all the variables around it on the heap. */
  int wholeScope() {
    for (int i = open.size() - 1; i >= 0; i--) {
      inHeap.add(open.get(i).layout);
    }
    return scope();
  }

  int top() {
    return top;
  }

  int self() {
    return self != IN_HEAP
        ? self
        : to.code.apply((Operations ops, Scope in) -> in.thisValue(ops), scope());
  }

  /** Enters a block's scope. Each call must be matched by one of {@link #leave}. */
  void enter(Layout layout) {
    if (!layout.isEmpty()) {
      to.meter.count(3);
      int mark = to.code.mark();
      push(layout, isMade(layout) ? to.code.apply(layout::enter, scope()) : scope(), mark, null);
    }
  }

  void leave(Layout layout) {
    if (!layout.isEmpty()) {
      leave();
    }
  }

  /** For a scope whose declarations can be jumped over, so that only a slot can tell its state. */
  void keepInHeap(Layout layout) {
    inHeap.add(layout);
  }

  /** Enters a scope whose names are an object's properties, which is in this register. */
  void enterObject(int scope) {
    open.add(new Open(Layout.EMPTY, scope, new int[0], new boolean[0], to.code.mark()));
  }

  void leave() {
    Open last = open.remove(open.size() - 1);
    variables.clear(last.mark, Math.max(last.mark, variables.length()));
    to.code.release(last.mark);
  }

  /** Gives the closures of a loop's next turn a scope of their own. */
  void nextTurn(Layout layout) {
    if (!layout.isEmpty() && layout.isCaptured()) {
      int mark = to.code.mark();
      to.code.assign(scope(), to.code.apply(layout::nextTurn, scope()), mark);
      to.code.release(mark);
    }
  }

  /** The operand, or if it is a variable that {@code mayChange} before it is used, a copy. */
  int hold(int operand, boolean mayChange) {
    return mayChange && operand >= 0 && variables.get(operand) ? to.code.copy(operand) : operand;
  }

  /** Reads the slot of the scope that is this many further out. */
  int read(int hops, int slot) {
    to.meter.count(hops / 2);
    if (hops >= open.size()) {
      return to.code.apply(new Scoped.Read(beyond(hops), slot), farScope());
    }
    Open scope = open.get(open.size() - 1 - hops);
    if (scope.registers[slot] == IN_HEAP) {
      return to.code.apply(new Scoped.Read(0, slot), scope.scope);
    }
    return scope.ready[slot] ? scope.registers[slot] : refuse(scope.layout::usedTooEarly, slot);
  }

  /** Assigns a name that has a slot, and gives the operand that then has the value. */
  int write(Name name, int value, int mark) {
    int hops = name.hops();
    int slot = name.slot();
    Binding binding = name.binding();
    Open scope = hops < open.size() ? open.get(open.size() - 1 - hops) : null;
    if (scope == null || scope.registers[slot] == IN_HEAP) {
      boolean checked = binding.hasDeadZone() || !binding.isWritable();
      to.code.apply(
          new Scoped.Write(scope == null ? beyond(hops) : 0, slot, checked, name.strict),
          scope == null ? farScope() : scope.scope,
          value);
      return value;
    }
    if (!scope.ready[slot] || !binding.isWritable()) {
      return refuse(
          scope.ready[slot] ? scope.layout::notWritable : scope.layout::usedTooEarly, slot);
    }
    to.code.assign(scope.registers[slot], value, mark);
    return scope.registers[slot];
  }

  /** Gives a slot of the innermost scope its first value. */
  void initialize(int slot, int value, int mark) {
    // A script's own scope has been entered before its routine starts.
    Open scope = open.isEmpty() ? null : open.get(open.size() - 1);
    if (scope == null || scope.registers[slot] == IN_HEAP) {
      to.code.apply(new Scoped.Write(0, slot, false, false), scope(), value);
    } else {
      to.code.assign(scope.registers[slot], value, mark);
      scope.ready[slot] = true;
    }
  }

  private void startCall(FunctionCode function) {
    Builder code = to.code;
    Layout layout = function.layout();
    boolean takesArray = function.keepsArguments() || function.parameters().endInRest();
    boolean made =
        isMade(layout)
            || function.keepsArguments()
            || function.seesItsCall()
            || function.kind() == FunctionCode.Kind.DERIVED_CONSTRUCTOR;
    int scope =
        made
            ? code.apply(
                new Scoped.EnterCall(layout, layout.size()),
                Routine.CONTEXT,
                Routine.SELF,
                takesArray ? Routine.PARAMETERS : code.constant(Routine.NO_ARGUMENTS))
            : code.applyIfNeeded(new Scoped.Closed(), Routine.CONTEXT);
    outside = made ? IN_HEAP : scope;
    if (!made && function.kind() != FunctionCode.Kind.ARROW) {
      self =
          code.applyIfNeeded(
              (Operations ops, ScriptFunction called, JsValue given) -> called.receiver(ops, given),
              Routine.CONTEXT,
              Routine.SELF);
    }
    int[] registers = push(layout, scope, code.mark(), function).registers;
    for (int position = 0; position < function.parameterCount(); position++) {
      int slot = function.parameterSlot(position);
      int mark = code.mark();
      if (!takesArray && registers[slot] != IN_HEAP) {
        // The move does nothing, but gathers feedback on the argument.
        registers[slot] = Routine.PARAMETERS + position;
        variables.set(registers[slot]);
        code.move(registers[slot], registers[slot]);
      } else if (!layout.holdsFunction(slot)) {
        initialize(
            slot, takesArray ? argument(function, position) : Routine.PARAMETERS + position, mark);
      }
      code.release(mark);
    }
  }

  private int argument(FunctionCode function, int position) {
    return function.parameters().endInRest() && position == function.parameterCount() - 1
        ? to.code.apply(
            (Operations ops, JsValue[] all) -> Parameters.rest(ops, all, position),
            Routine.PARAMETERS)
        : to.code.apply(
            (Operations ops, JsValue[] all) -> Routine.argument(all, position), Routine.PARAMETERS);
  }

  private Open push(Layout layout, int scope, int mark, @Nullable FunctionCode function) {
    Open entered =
        new Open(layout, scope, new int[layout.size()], new boolean[layout.size()], mark);
    for (int slot = 0; slot < layout.size(); slot++) {
      Binding binding = layout.bindingAt(slot);
      boolean isArgument = binding == Binding.ARGUMENTS || binding == Binding.PARAMETER;
      if (inHeap.contains(layout)
          || layout.isShared(slot)
          || layout.holdsFunction(slot)
          || (isArgument && function != null && function.keepsArguments())) {
        entered.registers[slot] = IN_HEAP;
        continue;
      }
      entered.registers[slot] = to.code.register();
      entered.ready[slot] = !binding.hasDeadZone();
      variables.set(entered.registers[slot]);
      if (binding == Binding.VAR) {
        to.code.move(entered.registers[slot], to.undefined);
      }
    }
    open.add(entered);
    return entered;
  }

  private boolean isMade(Layout layout) {
    return layout.isCaptured() || inHeap.contains(layout);
  }

  /** The scope from which those beyond the routine are reached. */
  private int farScope() {
    return outside == IN_HEAP ? open.get(0).scope : outside;
  }

  private int beyond(int hops) {
    return hops - open.size() + (outside == IN_HEAP ? 1 : 0);
  }

  /** Outside a switch, a use that is written before its declaration always runs before it. */
  private int refuse(BiFunction<Operations, Integer, JsException> error, int slot) {
    to.code.raise(
        to.code.apply((Operations ops, Object none) -> error.apply(ops, slot), to.undefined));
    return to.undefined;
  }
}
