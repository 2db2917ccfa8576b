package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** {@code switch}. */
public record SwitchStatement(int start, int end, Expression discriminant, List<SwitchCase> cases)
    implements Statement {
  /** Copies the list. */
  public SwitchStatement {
    cases = List.copyOf(cases);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(discriminant);
    cases.forEach(action);
  }
}
