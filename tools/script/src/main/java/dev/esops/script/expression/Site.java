package dev.esops.script.expression;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.DirectEval;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.ir.Routine;
import dev.esops.script.stack.Activation;
import dev.esops.spi.CallSite;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The arguments of one evaluation of a call or {@code new}. */
public record Site(
    Expr callee,
    Function<Operations, JsValue[]> evaluation,
    @Nullable Scope scope,
    @Nullable Surroundings evalSurroundings)
    implements CallSite {
  @Override
  public JsValue[] arguments(Operations ops) {
    return evaluation.apply(ops);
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
    return evaluated(callee, Routine.NO_ARGUMENTS);
  }

  /** The site of a call whose arguments have been evaluated. */
  public static CallSite evaluated(Expr callee, JsValue[] arguments) {
    return new Site(callee, ops -> arguments, null, null);
  }

  static Site of(
      Span place,
      Expr callee,
      List<Element> elements,
      Scope scope,
      @Nullable Surroundings evalSurroundings) {
    return new Site(
        callee,
        ops -> {
          JsValue[] arguments = Element.evaluateAll(elements, ops, scope);
          Activation.at(ops, place);
          return arguments;
        },
        scope,
        evalSurroundings);
  }
}
