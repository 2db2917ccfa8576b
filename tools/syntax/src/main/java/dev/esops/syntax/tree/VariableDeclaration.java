package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** {@code var}, {@code let} or {@code const}. */
public record VariableDeclaration(
    int start, int end, Kind kind, List<VariableDeclarator> declarations) implements Declaration {
  /** The keyword. */
  public enum Kind {
    /** {@code var}. */
    VAR,
    /** {@code let}. */
    LET,
    /** {@code const}. */
    CONST
  }

  /** Copies the list. */
  public VariableDeclaration {
    declarations = List.copyOf(declarations);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    declarations.forEach(action);
  }
}
