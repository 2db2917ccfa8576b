package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Iteration;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item in an array literal or among arguments. Without an expression it is a hole. */
public record Element(@Nullable Expr expression, boolean spread) {
  public static final Element HOLE = new Element(null, false);

  /** Beyond this, the arguments of the calls in progress could fill the heap. */
  private static final int FREE_ELEMENTS = 64;

  /** A reference, and the number that it may be the only one to keep. */
  private static final int VALUE_BYTES = 28;

  /** The values of items that are not holes. */
  static JsValue[] evaluateAll(List<Element> elements, Operations ops, Scope scope) {
    List<JsValue> values = new ArrayList<>(elements.size());
    if (elements.size() > FREE_ELEMENTS) {
      ops.budget().allocate((long) Budget.OBJECT_BYTES * elements.size(), values);
    }
    for (int i = 0; i < elements.size(); i++) {
      elements.get(i).addTo(values, ops, scope);
    }
    return toArray(ops, values);
  }

  public static JsValue[] toArray(Operations ops, List<JsValue> values) {
    JsValue[] all = values.toArray(new JsValue[0]);
    if (all.length > FREE_ELEMENTS) {
      ops.budget().allocate((long) VALUE_BYTES * all.length, all);
    }
    return all;
  }

  /** Adds the value, or each value of a spread; nothing for a hole. */
  void addTo(List<JsValue> values, Operations ops, Scope scope) {
    if (expression == null) {
      return;
    }
    JsValue value = expression.value(ops, scope);
    if (spread) {
      addAll(ops, values, value);
    } else {
      values.add(value);
    }
  }

  /** Adds each value of an iterable. */
  public static List<JsValue> addAll(Operations ops, List<JsValue> values, JsValue value) {
    Iteration iteration = Iteration.open(ops, value);
    JsValue[] all = iteration.restAtOnce();
    if (all != null) {
      ops.budget().allocate((long) VALUE_BYTES * all.length, values);
      values.addAll(Arrays.asList(all));
    }
    for (JsValue next = iteration.next(); next != null; next = iteration.next()) {
      ops.budget().spend(1);
      ops.budget().allocate(VALUE_BYTES, values);
      values.add(next);
    }
    return values;
  }
}
