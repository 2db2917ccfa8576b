package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One name or pattern of a declaration. */
public record VariableDeclarator(int start, int end, Pattern id, @Nullable Expression init)
    implements Node {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(id);
    if (init != null) {
      action.accept(init);
    }
  }
}
