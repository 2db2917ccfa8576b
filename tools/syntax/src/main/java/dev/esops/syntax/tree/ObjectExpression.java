package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** <code>{a: 1}</code>. */
public record ObjectExpression(int start, int end, List<ObjectMember> properties)
    implements Expression {
  /** Copies the list. */
  public ObjectExpression {
    properties = List.copyOf(properties);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    properties.forEach(action);
  }
}
