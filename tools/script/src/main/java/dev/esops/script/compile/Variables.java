package dev.esops.script.compile;

import dev.esops.script.eval.Binding;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Parameters;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.eval.TopScope;
import dev.esops.script.fast.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The scopes of the code being generated. A variable that no closure shares lives in a pair of
 * locals, and a scope that no closure captures is never made.
 */
final class Variables {
  /** One scope: its object if it has one, and for each slot its locals if it has them. */
  private static final class Frame {
    final Layout layout;
    final @Nullable Value[] pairs;
    final boolean[] initialized;
    @Nullable Local object;

    Frame(Layout layout) {
      this.layout = layout;
      this.pairs = new Value[layout.size()];
      this.initialized = new boolean[layout.size()];
    }
  }

  private final Unit unit;
  private final Assembler out;

  /** The scopes that some node needs as objects, with every variable in them. */
  private final Set<Layout> inHeap;

  private final List<Frame> frames = new ArrayList<>();

  /** The scope around all the frames, and the outermost one. */
  private final Local outer;

  final Local top;

  /** What gives {@code this}, in a function that has its own and no scope object. */
  private @Nullable Local function;

  private @Nullable Local self;

  Variables(Unit unit, Set<Layout> inHeap) {
    this.unit = unit;
    this.out = unit.out;
    this.inHeap = inHeap;
    this.outer = out.newLocal(Scope.class);
    this.top = out.newLocal(TopScope.class);
  }

  void startIn(Object scope) {
    out.set(outer, scope);
    out.set(top, out.inline(Scope.class, "top", outer));
    unit.cells.findIn(top);
  }

  /** {@code arguments} is an operand for all of them, and is used only if they must be an array. */
  void startCall(
      FunctionCode code,
      Local callee,
      Local receiver,
      Object arguments,
      IntFunction<Value> argumentAt) {
    if (code.keepsArguments()) {
      inHeap.add(code.layout());
    }
    Frame frame =
        open(code.layout(), out.inline(ScriptFunction.class, "enter", callee, receiver, arguments));
    for (int i = 0; frame.object == null && i < code.parameterCount(); i++) {
      boolean rest = code.parameters().endInRest() && i == code.parameterCount() - 1;
      Value argument =
          rest ? Value.in(out.call(Parameters.class, "rest", arguments, i)) : argumentAt.apply(i);
      argument.moveTo(out, Objects.requireNonNull(frame.pairs[code.parameterSlot(i)]));
    }
    if (frame.object == null && code.kind() != FunctionCode.Kind.ARROW) {
      function = callee;
      self = receiver;
    }
  }

  /** Starts a scope, to be ended by {@link #leave}. */
  void enter(Layout layout) {
    if (!layout.isEmpty()) {
      Local parent = innermost();
      open(layout, out.inline(Layout.class, "enter", layout, parent));
    }
  }

  /** The same, for a scope in which a declaration may be jumped over. */
  void enterUnordered(Layout layout) {
    enter(layout);
    if (!layout.isEmpty()) {
      scopeForNode();
    }
  }

  void leave(Layout layout) {
    if (!layout.isEmpty()) {
      frames.remove(frames.size() - 1);
    }
  }

  /** Gives closures a new copy of the innermost scope, which has this layout. */
  void nextTurn(Layout layout) {
    if (layout.isCaptured() && !layout.isEmpty()) {
      out.set(innermost(), out.inline(Layout.class, "nextTurn", layout, innermost()));
    }
  }

  /** The innermost scope that is an object, which is all that a closure needs. */
  Local innermost() {
    for (int i = frames.size() - 1; i >= 0; i--) {
      Local object = frames.get(i).object;
      if (object != null) {
        return object;
      }
    }
    return outer;
  }

  /** The scope for a node that is evaluated as it is, and so may use any variable. */
  Local scopeForNode() {
    unit.findings.runsNodes = true;
    frames.forEach(frame -> inHeap.add(frame.layout));
    return innermost();
  }

  Value thisValue() {
    if (function == null || self == null) {
      return Value.in(out.call(Scope.class, "thisValue", innermost()));
    }
    out.set(self, out.inline(ScriptFunction.class, "receiver", function, self));
    return Value.in(self);
  }

  Value read(Variable variable) {
    if (variable instanceof Variable.Global global) {
      return unit.cells.read(global);
    }
    Variable.Local local = (Variable.Local) variable;
    Value pair = pairOf(local);
    return pair != null
        ? new Value(pair.number(), pair.object(), true)
        : Value.in(out.call(LocalScope.class, "at", holderOf(local), local.slot()));
  }

  /** Whether it is a variable of this code that assigning cannot fail for. */
  boolean isAssignableLocal(Variable variable) {
    return variable instanceof Variable.Local local
        && local.hops() < frames.size()
        && frameAt(local.hops()).initialized[local.slot()]
        && frameAt(local.hops()).layout.bindingAt(local.slot()).isWritable();
  }

  /** What {@link #write} must be given, from before the value is evaluated. */
  Object unusual(Variable variable) {
    return variable instanceof Variable.Global global ? unit.cells.unusual(global) : Assembler.NULL;
  }

  void write(Variable variable, Object unusual, Value value) {
    if (variable instanceof Variable.Global global) {
      unit.cells.write(global, unusual, value);
      return;
    }
    Variable.Local local = (Variable.Local) variable;
    Value pair = pairOf(local);
    if (pair == null) {
      out.invoke(LocalScope.class, "assign", holderOf(local), local.slot(), value, local.strict());
    } else if (frameAt(local.hops()).layout.bindingAt(local.slot()).isWritable()) {
      value.moveTo(out, pair);
    } else {
      scopeForNode();
    }
  }

  /** Ends the dead zone of a slot of the innermost scope. */
  void initialize(int slot, Value value) {
    Value pair = frames.isEmpty() ? null : frameAt(0).pairs[slot];
    if (pair == null) {
      out.invoke(LocalScope.class, "initialize", innermost(), slot, value);
    } else {
      value.moveTo(out, pair);
      frameAt(0).initialized[slot] = true;
    }
  }

  private Frame open(Layout layout, Assembler.Inline maker) {
    Frame frame = new Frame(layout);
    if (layout.isCaptured() || inHeap.contains(layout)) {
      frame.object = out.newLocal(Scope.class);
      out.set(frame.object, maker);
    }
    for (int slot = 0; slot < layout.size(); slot++) {
      if (!inHeap.contains(layout) && !layout.isShared(slot)) {
        Binding binding = layout.bindingAt(slot);
        Value pair = Value.newPair(out);
        frame.pairs[slot] = pair;
        frame.initialized[slot] = !binding.hasDeadZone();
        boolean stored = frame.initialized[slot] && frame.object != null;
        (stored
                ? Value.in(
                    out.call(LocalScope.class, "at", Objects.requireNonNull(frame.object), slot))
                : Value.UNDEFINED)
            .moveTo(out, pair);
      }
    }
    frames.add(frame);
    return frame;
  }

  private Frame frameAt(int hops) {
    return frames.get(frames.size() - 1 - hops);
  }

  /** A use that the declaration does not come before is left to a scope object to refuse. */
  private @Nullable Value pairOf(Variable.Local local) {
    Value pair = local.hops() < frames.size() ? frameAt(local.hops()).pairs[local.slot()] : null;
    if (pair != null && !frameAt(local.hops()).initialized[local.slot()]) {
      scopeForNode();
    }
    return pair;
  }

  private Local holderOf(Variable.Local local) {
    int beyond = local.hops() - frames.size();
    if (beyond < 0) {
      return Objects.requireNonNullElse(frameAt(local.hops()).object, outer);
    }
    return beyond == 0 ? outer : out.call(Scope.class, "outer", outer, beyond);
  }
}
