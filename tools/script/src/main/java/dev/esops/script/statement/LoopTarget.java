package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Scope;

/** What {@code for}-{@code in} or {@code for}-{@code of} gives each value to. */
public interface LoopTarget {
  /** The scope in which the loop's subject is evaluated. */
  default Scope headScope(Operations ops, Scope outer) {
    return outer;
  }

  /** Stores the value, and gives the scope of this turn. */
  Scope receive(Operations ops, Scope outer, JsValue value);

  /** A {@code var}, or any other expression that can be assigned. */
  record Assigned(Expr target) implements LoopTarget {
    @Override
    public Scope receive(Operations ops, Scope outer, JsValue value) {
      ops.edition().provider().putValue(ops, target.reference(ops, outer), value);
      return outer;
    }
  }

  /** The last name of a scope that is new in each turn, and unusable in the subject. */
  record Declared(Layout layout) implements LoopTarget {
    @Override
    public Scope headScope(Operations ops, Scope outer) {
      return layout.enter(ops, outer);
    }

    @Override
    public Scope receive(Operations ops, Scope outer, JsValue value) {
      LocalScope scope = (LocalScope) layout.enter(ops, outer);
      scope.initialize(layout.size() - 1, value);
      return scope;
    }
  }
}
