package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/**
 * A call.
 *
 * @param optional whether it has {@code ?.}
 */
public record CallExpression(
    int start, int end, Expression callee, List<Expression> arguments, boolean optional)
    implements Expression {
  /** Copies the list. */
  public CallExpression {
    arguments = List.copyOf(arguments);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(callee);
    arguments.forEach(action);
  }
}
