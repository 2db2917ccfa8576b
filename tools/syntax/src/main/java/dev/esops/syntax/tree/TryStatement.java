package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code try}, which has a handler, a finalizer or both. */
public record TryStatement(
    int start,
    int end,
    BlockStatement block,
    @Nullable CatchClause handler,
    @Nullable BlockStatement finalizer)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(block);
    if (handler != null) {
      action.accept(handler);
    }
    if (finalizer != null) {
      action.accept(finalizer);
    }
  }
}
