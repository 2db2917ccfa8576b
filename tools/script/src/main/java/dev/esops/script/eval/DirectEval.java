package dev.esops.script.eval;

import dev.esops.Arguments;
import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Intrinsic;

/** A call of {@code eval} in its caller's scope. It is a function so that it counts as a call. */
public final class DirectEval extends JsFunction {
  private final Scope scope;
  private final Surroundings surroundings;

  public DirectEval(Scope scope, Surroundings surroundings) {
    super(null);
    this.scope = scope;
    this.surroundings = surroundings;
  }

  /** Whether this is the original {@code eval} of the realm that {@code scope} belongs to. */
  public static boolean isEval(Operations ops, Scope scope, JsValue function) {
    return function instanceof JsFunction
        && !(function instanceof ScriptFunction)
        && function.equals(scope.top().globals(ops).realm.intrinsic(Intrinsic.EVAL));
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    JsValue argument = Arguments.of(arguments).at(0);
    if (!(argument instanceof JsString source)) {
      return argument;
    }
    return scope
        .top()
        .globals(ops)
        .compile(ops, source.value(), surroundings)
        .runAsEval(ops, scope);
  }
}
