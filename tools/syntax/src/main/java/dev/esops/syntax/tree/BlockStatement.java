package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** Statements in braces, a function's body included. */
public record BlockStatement(int start, int end, List<Statement> body) implements Statement {
  /** Copies the list. */
  public BlockStatement {
    body = List.copyOf(body);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    body.forEach(action);
  }
}
