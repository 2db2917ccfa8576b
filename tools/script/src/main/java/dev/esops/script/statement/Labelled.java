package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/** A statement that {@code break} can leave by name. */
public record Labelled(Jump exit, Statement body) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    Object jump = body.execute(ops, scope, completion);
    return jump == exit ? null : jump;
  }

  @Override
  public Statement fast(Lowering lowering) {
    return new Labelled(exit, lowering.statement(body));
  }
}
