package dev.esops.script.expression;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.DirectEval;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Surroundings;
import dev.esops.spi.CallSite;
import dev.esops.spi.Reference;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arguments of one evaluation of a call or {@code new}. */
public record Site(
    Expr callee,
    List<Element> elements,
    @Nullable Scope scope,
    @Nullable Surroundings evalSurroundings)
    implements CallSite {
  @Override
  public JsValue[] arguments(Operations ops) {
    return Element.evaluateAll(elements, ops, Objects.requireNonNull(scope));
  }

  @Override
  public boolean isDirectEval(Operations ops, Reference reference, JsValue function) {
    return evalSurroundings != null
        && DirectEval.isEval(ops, Objects.requireNonNull(scope), function);
  }

  @Override
  public JsValue directEval(Operations ops, JsValue[] arguments) {
    return new DirectEval(Objects.requireNonNull(scope), Objects.requireNonNull(evalSurroundings))
        .call(ops, JsValue.UNDEFINED, arguments);
  }

  @Override
  public boolean followsCall() {
    return Link.isCallExpression(callee);
  }

  @Override
  public @Nullable JsString methodName() {
    return callee.memberName();
  }

  @Override
  public String calleeText() {
    return Names.show(callee.span);
  }

  /** The site of a call that the fast way makes, which is only for an error to name. */
  public static CallSite naming(Expr callee) {
    return new Site(callee, List.of(), null, null);
  }
}
