package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code return}. */
public record ReturnStatement(int start, int end, @Nullable Expression argument)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (argument != null) {
      action.accept(argument);
    }
  }
}
