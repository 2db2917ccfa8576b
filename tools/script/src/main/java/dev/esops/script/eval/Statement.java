package dev.esops.script.eval;

import dev.esops.Operations;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public interface Statement {
  /** Runs the statement, leaving any value in {@code completion}; null unless it jumps. */
  @Nullable Jump execute(Operations ops, Scope scope, Completion completion);

  /** Runs statements in order, until one jumps. */
  static @Nullable Jump executeAll(
      List<Statement> statements, Operations ops, Scope scope, Completion completion) {
    for (int i = 0; i < statements.size(); i++) {
      ops.budget().spend(1);
      Jump jump = statements.get(i).execute(ops, scope, completion);
      if (jump != null) {
        return jump;
      }
    }
    return null;
  }
}
