package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code ...argument}, in an array or object literal or in arguments. */
public record SpreadElement(int start, int end, Expression argument)
    implements Expression, ObjectMember {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(argument);
  }
}
