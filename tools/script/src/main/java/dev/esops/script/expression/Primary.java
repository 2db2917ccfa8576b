package dev.esops.script.expression;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import dev.esops.trace.Span;
import dev.esops.trace.Steps;
import dev.esops.trace.Tracer;
import java.util.List;
import java.util.function.Supplier;

/** An expression with no conversion rule to decide, which is traced as a {@link Form}. */
abstract class Primary extends Expr {
  Primary(Span span) {
    super(span);
  }

  abstract Form form();

  /** The one test that a form's steps may make. */
  boolean endsInElision() {
    return false;
  }

  /** Does the work, with no trace of its own. */
  abstract JsValue produce(Operations ops, Scope scope);

  @Override
  public JsValue value(Operations ops, Scope scope) {
    ops.budget().spend(1);
    return ops.tracer() == null ? produce(ops, scope) : traced(ops, () -> produce(ops, scope));
  }

  /** Passes through the steps that the edition declares for this form, and does the work in one. */
  final <T> T traced(Operations ops, Supplier<T> work) {
    Tracer tracer = ops.tracer();
    Clause clause = tracer == null ? null : ops.edition().provider().clauseOf(form());
    if (tracer == null || clause == null) {
      return work.get();
    }
    tracer.nextCallEvaluates(span);
    Steps steps = clause.enter(ops);
    if (!steps.isRecording()) {
      return work.get();
    }
    JsString name = identifier();
    if (name != null) {
      steps.bind("name", name);
    }
    List<DeclaredStep> declared = clause.steps();
    int working = 0;
    while (working < declared.size() - 1 && !declared.get(working).sets("value")) {
      working++;
    }
    pass(steps, declared.subList(0, working + 1));
    T result = steps.gives(work.get());
    pass(steps, declared.subList(working + 1, declared.size()));
    return steps.returns(result);
  }

  private void pass(Steps steps, List<DeclaredStep> declared) {
    String skipped = null;
    for (DeclaredStep step : declared) {
      if (skipped == null || !step.label().startsWith(skipped)) {
        steps.step(step.label());
        skipped = (step.isTest() && !steps.holds(endsInElision())) ? step.label() + "." : null;
      }
    }
  }
}
