package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.internal.Trail;
import dev.esops.script.classes.ClassConstructor;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionScope;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.script.stack.Activation;
import dev.esops.spi.Feature;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Objects;

/** {@code super(arguments)}. */
public final class SuperCall extends Expr {
  public final List<Element> arguments;

  public SuperCall(Span span, List<Element> arguments) {
    super(span);
    this.arguments = arguments;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      ops.budget().spend(2);
      Walk walk = Walk.begin(ops, Form.SUPER_CALL, span);
      JsValue parent = walk.to("func").gives(parent(ops, scope));
      JsValue[] values = walk.to("argList").gives(Element.evaluateAll(arguments, ops, scope));
      Activation.at(ops, span);
      return walk.ends(construct(ops, scope, parent, values, walk));
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }

  /** What is called, which is found before the arguments are evaluated. */
  public static JsValue parent(Operations ops, Scope scope) {
    JsValue parent =
        ((ClassConstructor) Objects.requireNonNull(scope.owner(ops)).function).parent(ops);
    return ops.edition().supports(Feature.LATE_SUPER_CHECK)
        ? parent
        : ClassConstructor.requireConstructor(ops, parent);
  }

  public static JsObject untraced(Operations ops, Scope scope, JsValue parent, JsValue[] values) {
    return construct(ops, scope, parent, values, Walk.UNTRACED);
  }

  private static JsObject construct(
      Operations ops, Scope scope, JsValue parent, JsValue[] values, Walk walk) {
    FunctionScope call = Objects.requireNonNull(scope.owner(ops));
    walk.to("value");
    JsObject result =
        walk.gives(
            Perform.constructAs(
                ops,
                ClassConstructor.requireConstructor(ops, parent),
                (JsFunction) call.newTarget(),
                values));
    walk.to("bound");
    call.bindThis(ops, result);
    walk.to("fields");
    ((ClassConstructor) call.function).initialize(ops, result);
    return result;
  }
}
