package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** The operators that assign a property. */
public final class PropertyAssignments {
  private PropertyAssignments() {}

  /**
   * {@code owner.property = value}, or with an operator that always evaluates both sides, {@code
   * op=}.
   */
  public record Assign(Node owner, Property property, @Nullable BinaryOp op, Node value, Span place)
      implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        JsValue base = owner.value(ops, scope);
        JsValue key = property.key().value(ops, scope);
        Reference unusual = property.unusual(ops, base, key);
        JsValue result =
            op == null
                ? value.value(ops, scope)
                : Operator.apply(
                    ops, op, property.read(ops, unusual, base, key), value.value(ops, scope));
        property.write(ops, unusual, base, key, result);
        return result;
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }
  }

  /** {@code ++} or {@code --}. */
  public record Update(Node owner, Property property, int step, boolean prefix, Span place)
      implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        JsValue base = owner.value(ops, scope);
        JsValue key = property.key().value(ops, scope);
        Reference unusual = property.unusual(ops, base, key);
        JsValue old = Operator.toNumeric(ops, property.read(ops, unusual, base, key));
        JsValue result = Operator.step(ops, old, step);
        property.write(ops, unusual, base, key, result);
        return prefix ? result : old;
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }
  }
}
