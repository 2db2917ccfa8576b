package dev.esops.script.statement;

import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/** The place of a function declared in a block, outside strict code. */
public final class BlockFunction implements Statement {
  private final JsString name;
  private boolean hoisted;

  public BlockFunction(JsString name) {
    this.name = name;
  }

  public JsString name() {
    return name;
  }

  public boolean isHoisted() {
    return hoisted;
  }

  /**
   * Called by the parser once it knows that a {@code var} of this name would clash with nothing.
   */
  public void hoist() {
    hoisted = true;
  }

  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    if (hoisted) {
      scope.hoistBlockFunction(ops, name);
    }
    return null;
  }
}
