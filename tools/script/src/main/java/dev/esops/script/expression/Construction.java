package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.script.stack.Activation;
import dev.esops.trace.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code new callee(arguments)}, or without arguments {@code new callee}. */
public final class Construction extends Expr {
  public final Expr callee;
  public final @Nullable List<Element> arguments;

  public Construction(Span span, Expr callee, @Nullable List<Element> arguments) {
    super(span);
    this.callee = callee;
    this.arguments = arguments;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      Site site = Site.of(span, callee, arguments != null ? arguments : List.of(), scope, null);
      Activation.at(ops, span);
      return begin(ops).construct(ops, callee.in(scope), site, arguments != null);
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }
}
