package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** A template after the function that it calls. */
public record TaggedTemplateExpression(int start, int end, Expression tag, TemplateLiteral quasi)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(tag);
    action.accept(quasi);
  }
}
