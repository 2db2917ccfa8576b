package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code params => body}.
 *
 * @param body a block or an expression
 */
public record ArrowFunctionExpression(
    int start, int end, List<Pattern> params, Node body, boolean async)
    implements Expression, FunctionNode {
  /** Copies the list. */
  public ArrowFunctionExpression {
    params = List.copyOf(params);
  }

  @Override
  public @Nullable Identifier id() {
    return null;
  }

  @Override
  public boolean generator() {
    return false;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    params.forEach(action);
    action.accept(body);
  }
}
