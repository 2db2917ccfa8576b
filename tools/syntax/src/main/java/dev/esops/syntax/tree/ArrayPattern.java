package dev.esops.syntax.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code [a, b]}, as what is declared or assigned.
 *
 * @param elements null for a hole
 */
public record ArrayPattern(int start, int end, List<@Nullable Pattern> elements)
    implements Pattern {
  /** Copies the list. */
  public ArrayPattern {
    elements = Collections.unmodifiableList(new ArrayList<>(elements));
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    for (Pattern element : elements) {
      if (element != null) {
        action.accept(element);
      }
    }
  }
}
