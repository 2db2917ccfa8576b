package dev.esops.script.fast;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.PropertyCell;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import org.jspecify.annotations.Nullable;

/** A name whose place is known without a search. */
public interface Variable extends Node {
  /** Whether nothing that a script does can make the name mean something else. */
  default boolean isSettled(Scope scope) {
    return true;
  }

  /** Assigns a variable that is settled. */
  void store(Operations ops, Scope scope, JsValue value);

  /** A slot in the scope that is this many links further out. */
  record Local(int hops, int slot, boolean writable, boolean strict) implements Variable {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return ((LocalScope) (hops == 0 ? scope : scope.outer(hops))).get(ops, slot);
    }

    @Override
    public void store(Operations ops, Scope scope, JsValue value) {
      LocalScope holder = (LocalScope) (hops == 0 ? scope : scope.outer(hops));
      if (!(writable && holder.replace(slot, value))) {
        holder.set(ops, slot, value, strict);
      }
    }
  }

  /** The script's {@code var} or function with this number, a property of the global object. */
  record Global(int number, JsString name, Node written) implements Variable {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue value = scope.top.cell(number).value;
      return value != null ? value : written.value(ops, scope);
    }

    @Override
    public boolean isSettled(Scope scope) {
      return scope.top.cell(number).value != null;
    }

    @Override
    public void store(Operations ops, Scope scope, JsValue value) {
      PropertyCell cell = scope.top.cell(number);
      if (cell.value != null) {
        cell.value = value;
      } else {
        ops.edition().provider().putValue(ops, written.reference(ops, scope), value);
      }
    }
  }

  /** {@code variable = value}, or the like. {@code written} does it if the name is not settled. */
  record Assign(Variable variable, Node value, @Nullable JsString name, Node written)
      implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      if (!variable.isSettled(scope)) {
        return written.value(ops, scope);
      }
      JsValue result = name == null ? value.value(ops, scope) : value.namedValue(ops, scope, name);
      variable.store(ops, scope, result);
      return result;
    }
  }

  /** {@code ++} or {@code --}. */
  record Update(Variable variable, int step, boolean prefix, Node written) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      if (!(variable.isSettled(scope) && variable.value(ops, scope) instanceof JsNumber old)) {
        return written.value(ops, scope);
      }
      JsValue result = JsValue.of(old.value() + step);
      variable.store(ops, scope, result);
      return prefix ? result : old;
    }
  }
}
