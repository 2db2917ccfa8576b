package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * All that a {@code ?.} may skip.
 *
 * @param expression the last member access or call
 */
public record ChainExpression(int start, int end, Expression expression) implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(expression);
  }
}
