package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/**
 * An {@code if} or {@code with} that gives back the value from before it, when it is left by a jump
 * and has produced none. Each statement directly inside it must be a {@link Branch}.
 */
public record ValueOnJump(Statement statement) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    JsValue before = completion.get();
    Object jump = statement.execute(ops, scope, completion);
    if (completion.get() == null) {
      completion.set(jump == null ? JsValue.UNDEFINED : before);
    }
    return jump;
  }

  /** A statement that starts with no value, and not with undefined. */
  public record Branch(Statement statement) implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      completion.set(null);
      return statement.execute(ops, scope, completion);
    }
  }
}
