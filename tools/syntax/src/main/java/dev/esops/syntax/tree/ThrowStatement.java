package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code throw}. */
public record ThrowStatement(int start, int end, Expression argument) implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(argument);
  }
}
