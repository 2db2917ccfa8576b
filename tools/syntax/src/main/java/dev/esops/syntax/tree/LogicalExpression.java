package dev.esops.syntax.tree;

import dev.esops.BinaryOp;
import java.util.function.Consumer;

/** {@code &&}, {@code ||} or {@code ??}. */
public record LogicalExpression(
    int start, int end, BinaryOp operator, Expression left, Expression right)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(left);
    action.accept(right);
  }
}
