package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * Parentheses, in a tree that was asked to {@linkplain
 * dev.esops.syntax.ParseOptions#withParentheses keep them}.
 */
public record ParenthesizedExpression(int start, int end, Expression expression)
    implements Expression, Pattern {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(expression);
  }
}
