package dev.esops.script.fast;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Part;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expressions in a row: a call's arguments, or what a literal holds. */
public interface Values extends Part {
  /** Evaluates them from left to right, into a new array. */
  JsValue[] evaluate(Operations ops, Scope scope);

  static Values of(List<Node> nodes) {
    @Nullable Node[] few = Arrays.copyOf(nodes.toArray(new Node[0]), Row.WIDTH);
    Node[] rest =
        nodes.subList(Math.min(Row.WIDTH, nodes.size()), nodes.size()).toArray(new Node[0]);
    return new Row(nodes.size(), few[0], few[1], few[2], few[3], rest);
  }

  /**
   * The first few have a field each, and not a loop, so that the JVM sees one class at each call.
   */
  record Row(
      int size,
      @Nullable Node first,
      @Nullable Node second,
      @Nullable Node third,
      @Nullable Node fourth,
      Node[] rest)
      implements Values {
    private static final int WIDTH = 4;

    /** Beyond this, the arguments of the calls in progress could fill the heap. */
    private static final int FREE_VALUES = 64;

    @Override
    public JsValue[] evaluate(Operations ops, Scope scope) {
      if (first == null) {
        return new JsValue[0];
      }
      JsValue a = first.value(ops, scope);
      if (second == null) {
        return new JsValue[] {a};
      }
      JsValue b = second.value(ops, scope);
      if (third == null) {
        return new JsValue[] {a, b};
      }
      JsValue c = third.value(ops, scope);
      if (fourth == null) {
        return new JsValue[] {a, b, c};
      }
      JsValue[] values = new JsValue[size];
      if (size > FREE_VALUES) {
        ops.budget().allocate((long) Budget.OBJECT_BYTES * size, values);
      }
      values[0] = a;
      values[1] = b;
      values[2] = c;
      values[3] = fourth.value(ops, scope);
      for (int i = 0; i < rest.length; i++) {
        values[WIDTH + i] = rest[i].value(ops, scope);
      }
      return values;
    }
  }
}
