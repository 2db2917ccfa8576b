package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code for (init; test; update) body}.
 *
 * @param init a declaration or an expression
 */
public record ForStatement(
    int start,
    int end,
    @Nullable Node init,
    @Nullable Expression test,
    @Nullable Expression update,
    Statement body)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (init != null) {
      action.accept(init);
    }
    if (test != null) {
      action.accept(test);
    }
    if (update != null) {
      action.accept(update);
    }
    action.accept(body);
  }
}
