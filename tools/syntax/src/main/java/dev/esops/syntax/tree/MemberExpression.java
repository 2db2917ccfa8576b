package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * {@code object.property} or {@code object[property]}.
 *
 * @param computed whether it has brackets
 * @param optional whether it has {@code ?.}
 */
public record MemberExpression(
    int start, int end, Expression object, Expression property, boolean computed, boolean optional)
    implements Expression, Pattern {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(object);
    action.accept(property);
  }
}
