package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;
import dev.esops.trace.Span;

/** {@code this}. */
public final class This extends Primary {
  public This(Span span) {
    super(span);
  }

  @Override
  Form form() {
    return Form.THIS;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    return scope.thisValue(ops);
  }
}
