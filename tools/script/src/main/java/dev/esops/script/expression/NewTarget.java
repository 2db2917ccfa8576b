package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.Objects;

/** {@code new.target}. */
public final class NewTarget extends Primary {
  public NewTarget(Span span) {
    super(span);
  }

  @Override
  Form form() {
    return Form.NEW_TARGET;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    return Objects.requireNonNull(scope.owner(ops)).newTarget();
  }
}
