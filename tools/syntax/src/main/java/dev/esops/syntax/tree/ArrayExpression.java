package dev.esops.syntax.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code [a, b]}.
 *
 * @param elements null for a hole
 * @param trailingComma whether a comma comes last, which ESTree does not say
 */
public record ArrayExpression(
    int start, int end, List<@Nullable Expression> elements, boolean trailingComma)
    implements Expression {
  /** Copies the list. */
  public ArrayExpression {
    elements = Collections.unmodifiableList(new ArrayList<>(elements));
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    for (Expression element : elements) {
      if (element != null) {
        action.accept(element);
      }
    }
  }
}
