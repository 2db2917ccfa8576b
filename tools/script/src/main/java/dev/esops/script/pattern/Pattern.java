package dev.esops.script.pattern;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.expression.Name;
import dev.esops.spi.Reference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a value is given to: a name, a place, or a shape that takes the value apart. */
public interface Pattern {
  /** Evaluates a place, which happens before the value for it is read; null for anything else. */
  default @Nullable Reference prepare(Operations ops, Scope scope) {
    return null;
  }

  /** Takes the value, given what {@link #prepare} gave. */
  void accept(Operations ops, Scope scope, @Nullable Reference prepared, JsValue value);

  /** The name that an anonymous function given to this takes. */
  default @Nullable JsString name() {
    return null;
  }

  /** A {@code let}, {@code const} or parameter, which the scope declares. */
  record Declared(Name identifier) implements Pattern {
    @Override
    public void accept(Operations ops, Scope scope, @Nullable Reference prepared, JsValue value) {
      ((LocalScope) scope.outer(identifier.hops())).initialize(identifier.slot(), value);
    }

    @Override
    public JsString name() {
      return identifier.identifier();
    }
  }

  /** A parameter, in the editions where what its {@code eval}s declare stays with it. */
  record InOwnScope(Layout layout, Pattern inner) implements Pattern {
    @Override
    public void accept(Operations ops, Scope scope, @Nullable Reference prepared, JsValue value) {
      inner.accept(ops, layout.enter(ops, scope), null, value);
    }
  }

  /** A {@code var}, or any other expression that can be assigned. */
  record Assigned(Expr target) implements Pattern {
    @Override
    public Reference prepare(Operations ops, Scope scope) {
      return target.reference(ops, scope);
    }

    @Override
    public void accept(Operations ops, Scope scope, @Nullable Reference prepared, JsValue value) {
      ops.edition().provider().putValue(ops, Objects.requireNonNull(prepared), value);
    }

    @Override
    public @Nullable JsString name() {
      return target.identifier();
    }
  }

  /** {@code target = fallback}, which stands in for undefined. */
  record Defaulted(Pattern target, Node fallback) implements Pattern {
    @Override
    public @Nullable Reference prepare(Operations ops, Scope scope) {
      return target.prepare(ops, scope);
    }

    @Override
    public void accept(Operations ops, Scope scope, @Nullable Reference prepared, JsValue value) {
      JsString name = target.name();
      JsValue given =
          !value.isUndefined()
              ? value
              : name == null ? fallback.value(ops, scope) : fallback.namedValue(ops, scope, name);
      target.accept(ops, scope, prepared, given);
    }
  }
}
