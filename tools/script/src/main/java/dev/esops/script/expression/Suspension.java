package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Known;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** A place where a function pauses. Only a routine's frame can, so both ways lower it. */
public final class Suspension extends Expr {
  /** What makes it pause. */
  public enum Kind {
    /** A generator has bound its parameters. */
    START,
    AWAIT,
    YIELD,
    /** {@code yield*}. */
    DELEGATE
  }

  public final Kind kind;
  public final Node operand;

  public Suspension(Span span, Kind kind, @Nullable Node operand) {
    super(span);
    this.kind = kind;
    this.operand = operand != null ? operand : Known.UNDEFINED;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    throw new IllegalStateException("An expression that pauses must be lowered");
  }
}
