package dev.esops.script.eval;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * Gives a place to what fails inside a node or statement that has none of its own. The common nodes
 * note theirs themselves, which saves a call.
 */
public final class Placed {
  private Placed() {}

  public record Value(Span place, Node node) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        return node.value(ops, scope);
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }
  }

  public record Run(Span place, Statement statement) implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      try {
        return statement.execute(ops, scope, completion);
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }

    @Override
    public Statement fast(Lowering lowering) {
      return new Run(place, statement.fast(lowering));
    }
  }
}
