package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/** A statement that {@code break} can leave by name. */
public record Labelled(Jump exit, Statement body) implements Statement {
  @Override
  public @Nullable Jump execute(Operations ops, Scope scope, Completion completion) {
    Jump jump = body.execute(ops, scope, completion);
    return exit.equals(jump) ? null : jump;
  }
}
