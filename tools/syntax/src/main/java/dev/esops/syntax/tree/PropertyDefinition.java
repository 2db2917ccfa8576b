package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class's field. */
public record PropertyDefinition(
    int start,
    int end,
    Expression key,
    @Nullable Expression value,
    boolean computed,
    boolean isStatic)
    implements ClassElement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(key);
    if (value != null) {
      action.accept(value);
    }
  }
}
