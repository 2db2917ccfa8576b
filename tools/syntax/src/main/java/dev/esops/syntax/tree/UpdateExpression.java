package dev.esops.syntax.tree;

import dev.esops.spi.UpdateOp;
import java.util.function.Consumer;

/** {@code ++} or {@code --}, before or after its operand. */
public record UpdateExpression(int start, int end, UpdateOp operator, Expression argument)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(argument);
  }
}
