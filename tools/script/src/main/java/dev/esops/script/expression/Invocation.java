package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Surroundings;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code callee(arguments)}. */
public final class Invocation extends Link {

  public final List<Element> arguments;
  public final @Nullable Surroundings evalSurroundings;

  /** {@code evalSurroundings} is null unless this call might be a direct {@code eval}. */
  public Invocation(
      Span span, Expr callee, List<Element> arguments, @Nullable Surroundings evalSurroundings) {
    super(span, callee.place(), callee);
    this.arguments = arguments;
    this.evalSurroundings = evalSurroundings;
  }

  @Override
  public boolean isCall() {
    return true;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return Reference.value(begin(ops).call(ops, operand, site(scope)));
  }

  /** Makes the call once its callee and arguments have been evaluated, with a pause among them. */
  public Reference resume(Operations ops, @Nullable Scope scope, Operand callee, JsValue[] values) {
    return Reference.value(
        begin(ops).call(ops, callee, new Site(left, unused -> values, scope, evalSurroundings)));
  }

  private CallSite site(Scope scope) {
    return Site.of(place(), left, arguments, scope, evalSurroundings);
  }
}
