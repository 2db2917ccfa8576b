package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Statements in a row, with a scope of their own if they declare anything.
 *
 * @param paid whether a block around this one pays for its statements
 */
public record Block(List<Statement> statements, Layout layout, boolean paid) implements Statement {
  /** Later statements are less sure to be reached, so the large ones pay for themselves. */
  private static final int FIRST_FEW = 4;

  public Block(List<Statement> statements, Layout layout) {
    this(statements, layout, false);
  }

  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    Scope scope = layout.enter(ops, outer);
    for (int i = 0; i < statements.size(); i++) {
      if (!paid) {
        ops.budget().spend(1);
      }
      Object jump = statements.get(i).execute(ops, scope, completion);
      if (jump != null) {
        return jump;
      }
    }
    return null;
  }

  @Override
  public Statement fast(Lowering lowering) {
    List<Statement> fast = new ArrayList<>();
    for (Statement statement : statements) {
      if (!Simple.isEmpty(statement)) {
        fast.add(
            fast.size() < FIRST_FEW ? lowering.statement(statement) : lowering.branch(statement));
      }
    }
    if (layout.isEmpty() && fast.size() <= 1) {
      return fast.isEmpty() ? Simple.EMPTY : fast.get(0);
    }
    lowering.count(layout.isEmpty() ? 0 : 3);
    return new Block(fast, layout, true);
  }
}
