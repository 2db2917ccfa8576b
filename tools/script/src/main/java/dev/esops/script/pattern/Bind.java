package dev.esops.script.pattern;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/** Gives a value to a pattern, in a declaration or for a parameter. */
public record Bind(Pattern pattern, Node value) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    pattern.accept(ops, scope, null, value.value(ops, scope));
    return null;
  }
}
