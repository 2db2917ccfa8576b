package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Iteration;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item in an array literal or among arguments. Without an expression it is a hole. */
public record Element(@Nullable Expr expression, boolean spread) {
  public static final Element HOLE = new Element(null, false);

  /** Adds the value, or each value of a spread; nothing for a hole. */
  void addTo(List<JsValue> values, Operations ops, Scope scope) {
    if (expression == null) {
      return;
    }
    JsValue value = expression.value(ops, scope);
    if (!spread) {
      values.add(value);
      return;
    }
    Iteration iteration = Iteration.open(ops, value);
    for (JsValue next = iteration.next(); next != null; next = iteration.next()) {
      ops.budget().spend(1);
      ops.budget().allocate(Budget.OBJECT_BYTES);
      values.add(next);
    }
  }
}
