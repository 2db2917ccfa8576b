package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * One entry after the {@code with} of an import.
 *
 * @param key a name or a string
 */
public record ImportAttribute(int start, int end, Expression key, Literal value) implements Node {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(key);
    action.accept(value);
  }
}
