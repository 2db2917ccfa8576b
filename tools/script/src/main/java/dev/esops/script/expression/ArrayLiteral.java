package dev.esops.script.expression;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;

/** {@code [a, , ...b]}. */
public final class ArrayLiteral extends Primary {
  public final List<Element> elements;
  public final Form form;

  public ArrayLiteral(Span span, List<Element> elements, Form form) {
    super(span);
    this.elements = elements;
    this.form = form;
  }

  @Override
  Form form() {
    return form;
  }

  @Override
  boolean endsInElision() {
    return !elements.isEmpty() && elements.get(elements.size() - 1).expression() == null;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    ops.budget().spend(elements.size());

    List<JsValue> values = new ArrayList<>(elements.size());
    int next = 0;
    // A dialect must see each element being defined.
    while (!Dispatch.needsKeys(ops)
        && next < elements.size()
        && elements.get(next).expression() != null) {
      elements.get(next++).addTo(values, ops, scope);
    }
    JsObject array = ops.realm().newArray(values);
    ops.budget()
        .allocate(2 * Budget.OBJECT_BYTES + (long) Budget.OBJECT_BYTES / 2 * values.size(), array);
    if (next < elements.size()) {
      addEach(ops, scope, array, values.size(), elements.subList(next, elements.size()));
    }
    return array;
  }

  private static void addEach(
      Operations ops, Scope scope, JsObject array, long start, List<Element> rest) {
    long length = start;
    for (Element element : rest) {
      List<JsValue> values = new ArrayList<>();
      element.addTo(values, ops, scope);
      for (JsValue value : values) {
        Perform.fill(ops, array, PropertyKey.of(length++), value);
      }
      if (element.expression() == null) {
        length++;
      }
    }
    Perform.set(ops, array, Names.LENGTH, JsValue.of((double) length), false);
  }
}
