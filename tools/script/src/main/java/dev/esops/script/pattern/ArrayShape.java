package dev.esops.script.pattern;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Iteration;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.script.eval.Scope;
import dev.esops.script.runtime.Literals;
import dev.esops.spi.Budget;
import dev.esops.spi.Reference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code [a, , b, ...rest]}, in which a null item is a hole. */
public record ArrayShape(List<@Nullable Pattern> items, @Nullable Pattern rest) implements Pattern {
  @Override
  public void accept(Operations ops, Scope scope, @Nullable Reference prepared, JsValue value) {
    Elements elements = new Elements(ops, value);
    Tracer tracer = Internals.ACCESS.tracer(ops);
    int depth = tracer == null ? 0 : tracer.depth();
    try {
      for (Pattern item : items) {
        if (item == null) {
          elements.skip();
        } else {
          Reference place = item.prepare(ops, scope);
          item.accept(ops, scope, place, elements.next());
        }
      }
      if (rest != null) {
        Reference place = rest.prepare(ops, scope);
        rest.accept(ops, scope, place, elements.rest());
      }
    } catch (JsException thrown) {
      if (tracer != null) {
        tracer.caught(depth, thrown);
      }
      elements.closeQuietly();
      throw thrown;
    }
    elements.close();
  }

  /**
   * The values that a pattern takes from an iterator, which is not closed once it has ended or
   * thrown.
   */
  public static final class Elements {
    private final Operations ops;
    private final Iteration iteration;

    public Elements(Operations ops, JsValue iterable) {
      this.ops = ops;
      this.iteration = Iteration.open(ops, iterable);
    }

    /** Undefined after the end. */
    public JsValue next() {
      JsValue value = iteration.next();
      return value != null ? value : JsValue.UNDEFINED;
    }

    public void skip() {
      iteration.skip();
    }

    public void close() {
      if (!iteration.isDone()) {
        iteration.close();
      }
    }

    public JsValue rest() {
      List<JsValue> values = new ArrayList<>();
      for (JsValue value = iteration.next(); value != null; value = iteration.next()) {
        ops.budget().allocate(Budget.OBJECT_BYTES / 2, values);
        values.add(value);
      }
      return Literals.array(ops, values.toArray(new JsValue[0]));
    }

    public void closeQuietly() {
      if (!iteration.isDone()) {
        iteration.closeQuietly();
      }
    }
  }
}
