package dev.esops.script.pattern;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.spi.Form;
import dev.esops.trace.Span;

/** {@code [a, b] = value}, or the like with an object's shape. */
public final class Destructuring extends Expr {
  public final Pattern pattern;
  public final Expr value;

  public Destructuring(Span span, Pattern pattern, Expr value) {
    super(span);
    this.pattern = pattern;
    this.value = value;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      ops.budget().spend(1);
      Walk walk = Walk.begin(ops, Form.DESTRUCTURING, span);
      JsValue result = walk.to("right").gives(value.value(ops, scope));
      walk.to("value");
      pattern.accept(ops, scope, null, result);
      return walk.ends(result);
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }
}
