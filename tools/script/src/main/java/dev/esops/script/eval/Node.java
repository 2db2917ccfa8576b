package dev.esops.script.eval;

import dev.esops.JsBoolean;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something that gives a value. An {@link Expr} does so through the edition's steps, and its {@link
 * #fast} form does the same directly. Statements and functions work with either.
 */
public interface Node {
  /** Evaluates this and applies GetValue. */
  JsValue value(Operations ops, Scope scope);

  /** Evaluates this as a condition. */
  default boolean test(Operations ops, Scope scope) {
    return isTruthy(ops, value(ops, scope));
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

  /** The form of this that the fast way evaluates. Only {@link Lowering} calls it. */
  default Node fast(Lowering lowering) {
    return this;
  }

  /** This and a scope, as the operand that an edition's algorithm takes. */
  default Operand in(Scope scope) {
    return new ScopedNode(this, scope);
  }

  /** ToBoolean, for the fast way. */
  static boolean isTruthy(Operations ops, JsValue value) {
    if (value instanceof JsBoolean truth) {
      return truth.value();
    }
    return (value instanceof JsObject object && !object.isHtmlDda()) || ops.toBoolean(value);
  }

  default boolean isCall() {
    return false;
  }
}
