package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.GrammarReasons;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.trace.Reason;
import org.jspecify.annotations.Nullable;

/**
 * A statement that a line break ended, though what follows could be taken for part of it. Only a
 * trace tells it from the statement itself.
 */
public record EndedByLine(Statement statement) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    if (Reason.isWanted(ops)) {
      GrammarReasons.insertedSemicolon(ops, statement instanceof Simple.Return);
    }
    return statement.execute(ops, scope, completion);
  }
}
