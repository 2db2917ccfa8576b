package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** The braces of a class. */
public record ClassBody(int start, int end, List<ClassElement> body) implements Node {
  /** Copies the list. */
  public ClassBody {
    body = List.copyOf(body);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    body.forEach(action);
  }
}
