package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements in a row, with a scope of their own if they declare anything. */
public record Block(List<Statement> statements, Layout layout) implements Statement {
  @Override
  public @Nullable Jump execute(Operations ops, Scope scope, Completion completion) {
    return Statement.executeAll(statements, ops, layout.enter(ops, scope), completion);
  }
}
