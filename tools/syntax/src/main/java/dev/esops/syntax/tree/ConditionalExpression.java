package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code test ? consequent : alternate}. */
public record ConditionalExpression(
    int start, int end, Expression test, Expression consequent, Expression alternate)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(test);
    action.accept(consequent);
    action.accept(alternate);
  }
}
