package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A function as an expression, or the value of a method, which starts at its parameters. */
public record FunctionExpression(
    int start,
    int end,
    @Nullable Identifier id,
    List<Pattern> params,
    BlockStatement body,
    boolean generator,
    boolean async)
    implements Expression, FunctionNode {
  /** Copies the list. */
  public FunctionExpression {
    params = List.copyOf(params);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (id != null) {
      action.accept(id);
    }
    params.forEach(action);
    action.accept(body);
  }
}
