package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code while (test) body}. */
public record WhileStatement(int start, int end, Expression test, Statement body)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(test);
    action.accept(body);
  }
}
