package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * A fast node in the place of an expression, for an operator that is left to the edition's steps.
 */
final class FastOperand extends Expr {
  private final Node node;
  private final Span place;
  private final boolean anonymousFunction;
  private final boolean call;
  private final @Nullable JsString memberName;

  FastOperand(Expr written, Node node) {
    super(written.span);
    this.node = node;
    this.place = written.place();
    this.anonymousFunction = written.isAnonymousFunction();
    this.call = written.isCall();
    this.memberName = written.memberName();
  }

  @Override
  public @Nullable JsString memberName() {
    return memberName;
  }

  @Override
  public boolean isCall() {
    return call;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return node.value(ops, scope);
  }

  @Override
  public Reference reference(Operations ops, Scope scope) {
    return node.reference(ops, scope);
  }

  @Override
  public JsValue namedValue(Operations ops, Scope scope, PropertyKey name) {
    return node.namedValue(ops, scope, name);
  }

  @Override
  public Span place() {
    return place;
  }

  @Override
  public boolean isAnonymousFunction() {
    return anonymousFunction;
  }

  @Override
  public Node fast(Lowering lowering) {
    return node;
  }
}
