package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** An expression in parentheses, which stays a reference if it was one. */
public final class Group extends Primary {
  public final Expr inner;

  public Group(Span span, Expr inner) {
    super(span);
    this.inner = inner;
  }

  @Override
  public boolean isCall() {
    return inner.isCall();
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return valueOf(ops, reference(ops, scope));
  }

  @Override
  public Reference reference(Operations ops, Scope scope) {
    ops.budget().spend(1);
    return traced(ops, () -> inner.reference(ops, scope));
  }

  @Override
  public JsValue namedValue(Operations ops, Scope scope, PropertyKey name) {
    return isAnonymousFunction()
        ? traced(ops, () -> inner.namedValue(ops, scope, name))
        : value(ops, scope);
  }

  @Override
  public boolean isAnonymousFunction() {
    return inner.isAnonymousFunction();
  }

  @Override
  public Span place() {
    return inner.place();
  }

  @Override
  public Expr unwrapped() {
    return inner.unwrapped();
  }

  @Override
  Form form() {
    return Form.GROUP;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    return inner.value(ops, scope);
  }
}
