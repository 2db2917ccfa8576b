package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.DirectEval;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Surroundings;
import dev.esops.spi.Budget;
import dev.esops.spi.CallSite;
import dev.esops.spi.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arguments of one evaluation of a call or {@code new}. */
record Site(
    Expr callee, List<Element> elements, Scope scope, @Nullable Surroundings evalSurroundings)
    implements CallSite {
  /** Beyond this, the arguments of the calls in progress could fill the heap. */
  private static final int FREE_ARGUMENTS = 64;

  @Override
  public JsValue[] arguments(Operations ops) {
    if (elements.size() > FREE_ARGUMENTS) {
      ops.budget().allocate((long) Budget.OBJECT_BYTES * elements.size());
    }
    List<JsValue> values = new ArrayList<>(elements.size());
    for (int i = 0; i < elements.size(); i++) {
      elements.get(i).addTo(values, ops, scope);
    }
    return values.toArray(new JsValue[0]);
  }

  @Override
  public boolean isDirectEval(Operations ops, Reference reference, JsValue function) {
    return evalSurroundings != null && DirectEval.isEval(ops, scope, function);
  }

  @Override
  public JsValue directEval(Operations ops, JsValue[] arguments) {
    return new DirectEval(scope, Objects.requireNonNull(evalSurroundings))
        .call(ops, JsValue.UNDEFINED, arguments);
  }

  @Override
  public boolean followsCall() {
    return Link.isCallExpression(callee);
  }

  @Override
  public String calleeText() {
    return Names.show(callee.span);
  }
}
