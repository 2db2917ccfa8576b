package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code label: body}. */
public record LabeledStatement(int start, int end, Identifier label, Statement body)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(label);
    action.accept(body);
  }
}
