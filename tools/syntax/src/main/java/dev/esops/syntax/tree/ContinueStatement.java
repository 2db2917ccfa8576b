package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code continue}. */
public record ContinueStatement(int start, int end, @Nullable Identifier label)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (label != null) {
      action.accept(label);
    }
  }
}
