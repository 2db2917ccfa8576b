package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** Text in backticks. There is one more piece of text than there are expressions. */
public record TemplateLiteral(
    int start, int end, List<TemplateElement> quasis, List<Expression> expressions)
    implements Expression {
  /** Copies the lists. */
  public TemplateLiteral {
    quasis = List.copyOf(quasis);
    expressions = List.copyOf(expressions);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    for (int i = 0; i < quasis.size(); i++) {
      action.accept(quasis.get(i));
      if (i < expressions.size()) {
        action.accept(expressions.get(i));
      }
    }
  }
}
