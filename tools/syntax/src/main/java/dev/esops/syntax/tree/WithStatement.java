package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code with (object) body}. */
public record WithStatement(int start, int end, Expression object, Statement body)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(object);
    action.accept(body);
  }
}
