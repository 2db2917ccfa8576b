package dev.esops.script.eval;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/** The fast nodes that pay for the block beneath them. */
public final class Charged {
  private Charged() {}

  public record Value(int work, Node node) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      ops.budget().spend(work);
      return node.value(ops, scope);
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      ops.budget().spend(work);
      return node.test(ops, scope);
    }

    @Override
    public Reference reference(Operations ops, Scope scope) {
      ops.budget().spend(work);
      return node.reference(ops, scope);
    }
  }

  public record Run(int work, Statement statement) implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      ops.budget().spend(work);
      return statement.execute(ops, scope, completion);
    }
  }
}
