package dev.esops.script.fast;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import java.util.List;

/** Expressions in a row: a call's arguments, or what a literal holds. */
public interface Values {
  /** Evaluates them from left to right, into a new array. */
  JsValue[] evaluate(Operations ops, Scope scope);

  /** Values of which none is spread. */
  record Each(List<Node> nodes) implements Values {
    /** Beyond this, the arguments of the calls in progress could fill the heap. */
    public static final int FREE_VALUES = 64;

    @Override
    public JsValue[] evaluate(Operations ops, Scope scope) {
      JsValue[] values = new JsValue[nodes.size()];
      if (values.length > FREE_VALUES) {
        ops.budget().allocate((long) Budget.OBJECT_BYTES * values.length, values);
      }
      for (int i = 0; i < values.length; i++) {
        values[i] = nodes.get(i).value(ops, scope);
      }
      return values;
    }
  }
}
