package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code await}. */
public record AwaitExpression(int start, int end, Expression argument) implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(argument);
  }
}
