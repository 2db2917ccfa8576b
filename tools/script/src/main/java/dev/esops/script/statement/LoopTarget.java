package dev.esops.script.statement;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Scope;

/** What {@code for}-{@code in} or {@code for}-{@code of} gives each value to. */
public sealed interface LoopTarget {
  /** The scope in which the loop's subject is evaluated. */
  Scope headScope(Operations ops, Scope outer);

  /** Stores the value, and gives the scope of this turn. */
  Scope receive(Operations ops, Scope outer, JsValue value);

  /** A {@code var}, or any other expression that can be assigned. */
  record Assigned(Expr target) implements LoopTarget {
    @Override
    public Scope headScope(Operations ops, Scope outer) {
      return outer;
    }

    @Override
    public Scope receive(Operations ops, Scope outer, JsValue value) {
      ops.edition().provider().putValue(ops, target.reference(ops, outer), value);
      return outer;
    }
  }

  /** A {@code let} or {@code const}, which is new in each turn and unusable in the subject. */
  record Declared(JsString name, Layout layout) implements LoopTarget {
    @Override
    public Scope headScope(Operations ops, Scope outer) {
      return layout.enter(ops, outer);
    }

    @Override
    public Scope receive(Operations ops, Scope outer, JsValue value) {
      Scope scope = layout.enter(ops, outer);
      scope.initialize(ops, name, value);
      return scope;
    }
  }
}
