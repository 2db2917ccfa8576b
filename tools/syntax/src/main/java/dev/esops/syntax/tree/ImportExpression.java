package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code import(source, options)}. */
public record ImportExpression(int start, int end, Expression source, @Nullable Expression options)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(source);
    if (options != null) {
      action.accept(options);
    }
  }
}
