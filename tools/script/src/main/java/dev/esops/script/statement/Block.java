package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements in a row, with a scope of their own if they declare anything. */
public record Block(List<Statement> statements, Layout layout) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    Scope scope = layout.enter(ops, outer);
    for (int i = 0; i < statements.size(); i++) {
      ops.budget().spend(1);
      Object jump = statements.get(i).execute(ops, scope, completion);
      if (jump != null) {
        return jump;
      }
    }
    return null;
  }
}
