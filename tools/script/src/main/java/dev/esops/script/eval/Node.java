package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** Something that gives a value: an {@link Expr}, or a part that no source spells. */
public interface Node {
  /** Evaluates this and applies GetValue. */
  JsValue value(Operations ops, Scope scope);

  /** Evaluates this as a condition. */
  default boolean test(Operations ops, Scope scope) {
    return ops.toBoolean(value(ops, scope));
  }

  /** Evaluates this, without GetValue. */
  default Reference reference(Operations ops, Scope scope) {
    return Reference.value(value(ops, scope));
  }

  /** As {@link #value}, but an anonymous function takes this name. */
  default JsValue namedValue(Operations ops, Scope scope, PropertyKey name) {
    return value(ops, scope);
  }

  default boolean isAnonymousFunction() {
    return false;
  }

  /** The name, if this is a bare identifier. */
  default @Nullable JsString identifier() {
    return null;
  }

  /** Where this is said to be when it fails; null if only its parts can. */
  default @Nullable Span place() {
    return null;
  }

  /** This and a scope, as the operand that an edition's algorithm takes. */
  default Operand in(Scope scope) {
    return new ScopedNode(this, scope);
  }

  default boolean isCall() {
    return false;
  }
}
