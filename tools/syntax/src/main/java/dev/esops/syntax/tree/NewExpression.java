package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** {@code new callee(arguments)}. */
public record NewExpression(int start, int end, Expression callee, List<Expression> arguments)
    implements Expression {
  /** Copies the list. */
  public NewExpression {
    arguments = List.copyOf(arguments);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(callee);
    arguments.forEach(action);
  }
}
