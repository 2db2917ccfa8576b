package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.References;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.script.stack.Activation;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * An expression as it was written, evaluated the stepwise way: it has no rule of its own, and hands
 * its operands to the edition's algorithm.
 */
public abstract class Expr implements Node {
  public final Span span;

  /** Whether any part of it assigns. It is set while compiling, for each whole operand. */
  public boolean mayAssign;

  protected Expr(Span span) {
    this.span = span;
  }

  @Override
  public Span place() {
    return span;
  }

  /** The name after the dot, if it is {@code base.name}; else null. */
  public @Nullable JsString memberName() {
    return null;
  }

  /** This expression without any parentheses around it. */
  public Expr unwrapped() {
    return this;
  }

  /** Charges for this expression, and gives the provider whose next call evaluates it. */
  public final EditionProvider begin(Operations ops) {
    ops.budget().spend(1);
    Tracer tracer = Internals.ACCESS.tracer(ops);
    if (tracer != null) {
      tracer.nextCallEvaluates(span);
    }
    return ops.edition().provider();
  }

  protected static JsValue valueOf(Operations ops, Reference reference) {
    if (reference.isValue()) {
      return reference.base();
    }
    Span before = Activation.at(ops, reference.place());
    JsValue value = References.getValue(ops, reference);
    Activation.at(ops, before);
    return value;
  }
}
