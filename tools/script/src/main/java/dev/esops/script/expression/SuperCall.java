package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.classes.ClassConstructor;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionScope;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.spi.Feature;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Objects;

/** {@code super(arguments)}. */
public final class SuperCall extends Expr {
  private final List<Element> arguments;

  public SuperCall(Span span, List<Element> arguments) {
    super(span);
    this.arguments = arguments;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      ops.budget().spend(2);
      Walk walk = Walk.begin(ops, Form.SUPER_CALL, span);
      FunctionScope call = Objects.requireNonNull(scope.owner(ops));
      ClassConstructor active = (ClassConstructor) call.function;
      JsValue parent = walk.to("func").gives(active.parent(ops));
      if (!ops.edition().supports(Feature.LATE_SUPER_CHECK)) {
        ClassConstructor.requireConstructor(ops, parent);
      }
      JsValue[] values = walk.to("argList").gives(Element.evaluateAll(arguments, ops, scope));
      walk.to("value");
      JsObject result =
          walk.gives(
              ClassConstructor.requireConstructor(ops, parent)
                  .constructAs(ops, (JsFunction) call.newTarget(), values));
      walk.to("bound");
      call.bindThis(ops, result);
      walk.to("fields");
      active.initialize(ops, result);
      return walk.ends(result);
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }

  @Override
  public Node fast(Lowering lowering) {
    return new SuperCall(span, Element.operands(lowering, arguments));
  }
}
