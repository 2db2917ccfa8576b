package dev.esops.script.fast;

import dev.esops.EsopsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** A name whose place is known without a search. */
public interface Variable extends Node {
  @Override
  Span place();

  /** The reference, if assigning must go by the edition's steps; usually null. */
  default @Nullable Reference unusual(Operations ops, Scope scope) {
    return null;
  }

  /** Assigns the variable, given what {@link #unusual} said before the value was evaluated. */
  void write(Operations ops, Scope scope, @Nullable Reference unusual, JsValue value);

  /** A slot in the scope that is this many links further out. */
  record Local(int hops, int slot, boolean strict, Span place) implements Variable {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        return ((LocalScope) scope.outer(hops)).at(ops, slot);
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }

    @Override
    public void write(Operations ops, Scope scope, @Nullable Reference unusual, JsValue value) {
      ((LocalScope) scope.outer(hops)).assign(ops, slot, value, strict);
    }
  }

  /** The script's {@code var} or function with this number, a property of the global object. */
  record Global(int number, JsString name, boolean strict, Span place) implements Variable {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        PropertyCell cell = scope.top().cell(number);
        return cell.isAttached()
            ? cell.value()
            : ops.edition().provider().getValue(ops, reference(ops, scope));
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }

    @Override
    public Reference reference(Operations ops, Scope scope) {
      return SpiInternals.ACCESS.writtenAt(scope.top().resolve(ops, name, strict), place);
    }

    @Override
    public @Nullable Reference unusual(Operations ops, Scope scope) {
      return scope.top().cell(number).isAttached() ? null : reference(ops, scope);
    }

    @Override
    public void write(Operations ops, Scope scope, @Nullable Reference unusual, JsValue value) {
      PropertyCell cell = scope.top().cell(number);
      if (cell.isAttached()) {
        cell.object = value;
      } else {
        ops.edition()
            .provider()
            .putValue(ops, unusual != null ? unusual : reference(ops, scope), value);
      }
    }
  }

  /** {@code variable = value}. */
  record Assign(Variable variable, Node value) implements Node {
    @Override
    public Span place() {
      return variable.place();
    }

    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        Reference unusual = variable.unusual(ops, scope);
        JsValue result = value.value(ops, scope);
        variable.write(ops, scope, unusual, result);
        return result;
      } catch (EsopsException failure) {
        throw Trail.at(failure, place());
      }
    }
  }

  /** {@code ++} or {@code --}. */
  record Update(Variable variable, int step, boolean prefix) implements Node {
    @Override
    public Span place() {
      return variable.place();
    }

    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        Reference unusual = variable.unusual(ops, scope);
        JsValue old = Operator.toNumeric(ops, variable.value(ops, scope));
        JsValue result = Operator.step(ops, old, step);
        variable.write(ops, scope, unusual, result);
        return prefix ? result : old;
      } catch (EsopsException failure) {
        throw Trail.at(failure, place());
      }
    }
  }
}
