package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** Expressions with commas between them. */
public record SequenceExpression(int start, int end, List<Expression> expressions)
    implements Expression {
  /** Copies the list. */
  public SequenceExpression {
    expressions = List.copyOf(expressions);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    expressions.forEach(action);
  }
}
