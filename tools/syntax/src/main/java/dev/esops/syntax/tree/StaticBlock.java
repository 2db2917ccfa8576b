package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** <code>static { body }</code>. */
public record StaticBlock(int start, int end, List<Statement> body) implements ClassElement {
  /** Copies the list. */
  public StaticBlock {
    body = List.copyOf(body);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    body.forEach(action);
  }
}
