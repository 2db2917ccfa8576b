package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.GrammarReasons;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.trace.Reason;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** A statement that {@code break} can leave by name. {@code label} is the first. */
public record Labelled(Span label, Jump exit, Statement body) implements Statement {
  /** How far a brace is looked for, since the script does not pay for that. */
  private static final int LONGEST_GAP = 80;

  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    if (body instanceof Simple.Evaluate && Reason.isWanted(ops) && followsBrace()) {
      GrammarReasons.looksLikeProperty(ops, label);
    }
    Object jump = body.execute(ops, scope, completion);
    return jump == exit ? null : jump;
  }

  @Override
  public Statement fast(Lowering lowering) {
    return new Labelled(label, exit, lowering.statement(body));
  }

  private boolean followsBrace() {
    return label
        .source()
        .substring(Math.max(label.start() - LONGEST_GAP, 0), label.start())
        .stripTrailing()
        .endsWith("{");
  }
}
