package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code yield}.
 *
 * @param delegate whether it has a star
 */
public record YieldExpression(int start, int end, @Nullable Expression argument, boolean delegate)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (argument != null) {
      action.accept(argument);
    }
  }
}
