package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/**
 * A whole script or module. Its range is the whole text.
 *
 * @param module whether it was read as a module
 */
public record Program(int start, int end, List<Statement> body, boolean module) implements Node {
  /** Copies the list. */
  public Program {
    body = List.copyOf(body);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    body.forEach(action);
  }
}
