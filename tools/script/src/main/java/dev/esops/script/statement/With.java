package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.ObjectScope;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/** {@code with (object) body}. */
public record With(Node object, Statement body) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    Scope inner = ObjectScope.with(ops, scope, ops.toObject(object.value(ops, scope)));
    completion.open();
    return body.execute(ops, inner, completion);
  }
}
