package dev.esops.script.runtime;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.References;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.eval.TopScope;
import dev.esops.script.ir.Action;
import dev.esops.spi.PrivateName;
import dev.esops.spi.Reference;

/** What instructions do with scopes on the heap, and with references. */
public final class Scoped {
  private Scoped() {}

  /** Reads a slot of the scope that is this many links further out. */
  public record Read(int hops, int slot) implements Action.Of1<Scope> {
    @Override
    public JsValue apply(Operations ops, Scope scope) {
      return outer(scope, hops).at(ops, slot);
    }
  }

  /** Assigns such a slot. Unless {@code checked}, it is sure to take the value. */
  public record Write(int hops, int slot, boolean checked, boolean strict)
      implements Action.Of2<Scope, JsValue> {
    @Override
    public JsValue apply(Operations ops, Scope scope, JsValue value) {
      if (checked) {
        outer(scope, hops).assign(ops, slot, value, strict);
      } else {
        outer(scope, hops).initialize(slot, value);
      }
      return value;
    }
  }

  /** The scope of a call, unless the routine's context is that already. */
  public record EnterCall(Layout layout, int size)
      implements Action.Of3<Object, JsValue, JsValue[]> {
    @Override
    public Scope apply(Operations ops, Object context, JsValue self, JsValue[] arguments) {
      return context instanceof ScriptFunction function
          ? layout.prepare(ops, function.emptyScope(self, arguments, size))
          : (Scope) context;
    }
  }

  /** The scope that a function closes over. */
  public record Closed() implements Action.Of1<ScriptFunction> {
    @Override
    public Scope apply(Operations ops, ScriptFunction function) {
      return function.scope();
    }
  }

  /** The outermost scope. */
  public record Top() implements Action.Of1<Scope> {
    @Override
    public TopScope apply(Operations ops, Scope scope) {
      return scope.top();
    }
  }

  /** The value of a node that is evaluated as it is. */
  public record Evaluate(Node node) implements Action.Of1<Scope> {
    @Override
    public JsValue apply(Operations ops, Scope scope) {
      return node.value(ops, scope);
    }
  }

  public static JsValue put(Operations ops, Reference reference, JsValue value) {
    References.putValue(ops, reference, value);
    return value;
  }

  public static JsValue get(Operations ops, Reference reference) {
    return reference.isValue() ? reference.base() : References.getValue(ops, reference);
  }

  public static JsValue getPrivate(Operations ops, JsValue owner, JsValue key) {
    return owner instanceof JsObject object
        ? ((PrivateName) key).getFrom(ops, object)
        : get(ops, Reference.property(owner, key, true));
  }

  public static JsValue putPrivate(Operations ops, JsValue owner, JsValue key, JsValue value) {
    if (!(owner instanceof JsObject object)) {
      return put(ops, Reference.property(owner, key, true), value);
    }
    ((PrivateName) key).setOn(ops, object, value);
    return value;
  }

  /** The usual distances need no loop, which the JVM would unroll too late. */
  private static LocalScope outer(Scope scope, int hops) {
    return (LocalScope)
        (hops == 0
            ? scope
            : hops == 1 ? scope.parent() : hops == 2 ? scope.parent().parent() : scope.outer(hops));
  }
}
