package dev.esops.syntax.tree;

import dev.esops.UnaryOp;
import java.util.function.Consumer;

/** An operator before its operand, other than {@code ++} and {@code --}. */
public record UnaryExpression(int start, int end, UnaryOp operator, Expression argument)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(argument);
  }
}
