package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One {@code case}, with the statements up to the next.
 *
 * @param test null for {@code default}
 */
public record SwitchCase(int start, int end, @Nullable Expression test, List<Statement> consequent)
    implements Node {
  /** Copies the list. */
  public SwitchCase {
    consequent = List.copyOf(consequent);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (test != null) {
      action.accept(test);
    }
    consequent.forEach(action);
  }
}
