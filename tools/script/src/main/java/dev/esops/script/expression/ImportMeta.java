package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;
import java.util.Objects;

/** {@code import.meta}. */
public final class ImportMeta extends Expr {
  public ImportMeta(Span span) {
    super(span);
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return Objects.requireNonNull(scope.module(ops)).meta(ops);
  }
}
