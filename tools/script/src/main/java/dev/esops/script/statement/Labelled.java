package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.GrammarReasons;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.trace.Reason;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * A statement that {@code break} can leave by name.
 *
 * @param label the first label, if it follows a brace as a property's name would; else null
 */
public record Labelled(@Nullable Span label, Jump exit, Statement body) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    if (label != null && body instanceof Simple.Evaluate && Reason.isWanted(ops)) {
      GrammarReasons.looksLikeProperty(ops, label);
    }
    Object jump = body.execute(ops, scope, completion);
    return jump == exit ? null : jump;
  }
}
