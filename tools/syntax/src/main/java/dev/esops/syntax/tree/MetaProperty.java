package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code new.target} or {@code import.meta}. */
public record MetaProperty(int start, int end, Identifier meta, Identifier property)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(meta);
    action.accept(property);
  }
}
