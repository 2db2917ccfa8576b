package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;
import dev.esops.trace.Clause;
import dev.esops.trace.Span;
import dev.esops.trace.Steps;

/** Null, or a boolean, number, BigInt or string, as written. */
public final class PrimitiveLiteral extends Primary {
  public final JsValue value;

  public PrimitiveLiteral(Span span, JsValue value) {
    super(span);
    this.value = value;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    ops.budget().spend(1);
    Tracer tracer = Internals.ACCESS.tracer(ops);
    return tracer == null ? value : tracedValue(ops, scope, tracer);
  }

  private JsValue tracedValue(Operations ops, Scope scope, Tracer tracer) {
    Clause tests =
        value.isBoolean() ? ops.edition().provider().clauseOf(Form.BOOLEAN_LITERAL) : null;
    if (tests == null) {
      return super.value(ops, scope);
    }
    tracer.nextCallEvaluates(span);
    Steps steps = tests.enter(ops);
    if (!steps.step(tests.steps().get(0).label()).holds(value.equals(JsValue.FALSE))) {
      steps.step(tests.steps().get(1).label()).holds(true);
    }
    return steps.returns(value);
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
