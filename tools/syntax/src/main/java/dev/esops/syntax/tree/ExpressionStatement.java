package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An expression as a statement.
 *
 * @param directive the text between the quotes, if it is a directive such as {@code "use strict"}
 */
public record ExpressionStatement(
    int start, int end, Expression expression, @Nullable String directive) implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(expression);
  }
}
