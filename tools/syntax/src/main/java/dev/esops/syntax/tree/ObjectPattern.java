package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** <code>{a, b}</code>, as what is declared or assigned. */
public record ObjectPattern(int start, int end, List<ObjectMember> properties) implements Pattern {
  /** Copies the list. */
  public ObjectPattern {
    properties = List.copyOf(properties);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    properties.forEach(action);
  }
}
