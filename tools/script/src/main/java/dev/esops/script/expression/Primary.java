package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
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
    try {
      ops.budget().spend(1);
      return ops.isTracing() ? traced(ops, () -> produce(ops, scope)) : produce(ops, scope);
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }

  /** Passes through the steps that the edition declares for this form, and does the work in one. */
  final <T> T traced(Operations ops, Supplier<T> work) {
    Walk walk = Walk.begin(ops, form(), span);
    JsString name = identifier();
    if (name != null) {
      walk.bind("name", name);
    }
    T result = walk.to("value").gives(work.get());
    walk.tests(endsInElision());
    return walk.ends(result);
  }
}
