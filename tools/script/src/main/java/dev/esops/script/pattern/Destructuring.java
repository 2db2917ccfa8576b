package dev.esops.script.pattern;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.spi.Form;
import dev.esops.trace.Span;

/** {@code [a, b] = value}, or the like with an object's shape. */
public final class Destructuring extends Expr {
  private final Pattern pattern;
  private final Expr value;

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

  @Override
  public Node fast(Lowering lowering) {
    return new Placed.Value(span, new Fast(pattern.fast(lowering), lowering.value(value)));
  }

  /** The fast form. */
  public record Fast(Pattern pattern, Node value) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue result = value.value(ops, scope);
      pattern.accept(ops, scope, null, result);
      return result;
    }
  }
}
