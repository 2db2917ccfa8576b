package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code do body while (test)}. */
public record DoWhileStatement(int start, int end, Statement body, Expression test)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(body);
    action.accept(test);
  }
}
