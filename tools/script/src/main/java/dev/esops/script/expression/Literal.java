package dev.esops.script.expression;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Null, or a boolean, number, BigInt or string, as written. */
public final class Literal extends Primary {
  private final JsValue value;

  public Literal(Span span, JsValue value) {
    super(span);
    this.value = value;
  }

  @Override
  public @Nullable JsValue onPrimitives(Edition edition, Map<String, ?> variables) {
    return value.isBigInt() ? null : value;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    ops.budget().spend(1);
    return ops.tracer() == null ? value : super.value(ops, scope);
  }

  @Override
  Form form() {
    return Form.LITERAL;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    return value;
  }
}
