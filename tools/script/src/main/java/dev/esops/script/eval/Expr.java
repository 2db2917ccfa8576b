package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.script.direct.Direct;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import dev.esops.trace.Tracer;
import org.jspecify.annotations.Nullable;

/**
 * An expression. The tree is shared between threads, so the scope is passed in; {@link #in} pairs
 * the two as the operand that an edition's algorithm takes.
 */
public abstract class Expr {
  public final Span span;

  protected Expr(Span span) {
    this.span = span;
  }

  /** Evaluates the expression and applies GetValue. */
  public abstract JsValue value(Operations ops, Scope scope);

  /** This expression as a shortcut, for when it is the whole of a script. */
  public Direct direct() {
    return Direct.none();
  }

  /** Evaluates the expression, without GetValue. */
  public Reference reference(Operations ops, Scope scope) {
    return Reference.value(value(ops, scope));
  }

  /** As {@link #value}, but an anonymous function takes this name. */
  public JsValue namedValue(Operations ops, Scope scope, PropertyKey name) {
    return value(ops, scope);
  }

  public boolean isAnonymousFunction() {
    return false;
  }

  /** The name, if this is a bare identifier. */
  public @Nullable JsString identifier() {
    return null;
  }

  /** This expression without any parentheses around it. */
  public Expr unwrapped() {
    return this;
  }

  public final Operand in(Scope scope) {
    return new Scoped(this, scope);
  }

  /** Evaluates a condition. */
  public final boolean isTruthy(Operations ops, Scope scope) {
    return ops.toBoolean(value(ops, scope));
  }

  /** Charges for this expression, and gives the provider whose next call evaluates it. */
  protected final EditionProvider begin(Operations ops) {
    ops.budget().spend(1);
    Tracer tracer = ops.tracer();
    if (tracer != null) {
      tracer.nextCallEvaluates(span);
    }
    return ops.edition().provider();
  }

  protected static JsValue valueOf(Operations ops, Reference reference) {
    return reference.isValue()
        ? reference.base()
        : ops.edition().provider().getValue(ops, reference);
  }

  private record Scoped(Expr expression, Scope scope) implements Operand {
    @Override
    public Reference reference(Operations ops) {
      return expression.reference(ops, scope);
    }

    @Override
    public JsValue value(Operations ops) {
      return expression.value(ops, scope);
    }

    @Override
    public JsValue namedValue(Operations ops, PropertyKey name) {
      return expression.namedValue(ops, scope, name);
    }

    @Override
    public boolean isAnonymousFunction() {
      return expression.isAnonymousFunction();
    }

    @Override
    public @Nullable JsString identifier() {
      return expression.identifier();
    }
  }
}
