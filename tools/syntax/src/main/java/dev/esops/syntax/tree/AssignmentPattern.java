package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** A target with a default value. */
public record AssignmentPattern(int start, int end, Pattern left, Expression right)
    implements Pattern {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(left);
    action.accept(right);
  }
}
