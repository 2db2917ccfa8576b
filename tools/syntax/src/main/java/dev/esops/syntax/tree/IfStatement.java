package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code if (test) consequent else alternate}. */
public record IfStatement(
    int start, int end, Expression test, Statement consequent, @Nullable Statement alternate)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(test);
    action.accept(consequent);
    if (alternate != null) {
      action.accept(alternate);
    }
  }
}
