package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function's body with a scope of its own, in which some {@code var}s have the name of a
 * parameter, and so start with its value.
 */
public record FunctionBody(Layout layout, List<Name> parameters, Statement body)
    implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    LocalScope scope = (LocalScope) layout.enter(ops, outer);
    for (Name parameter : parameters) {
      ops.budget().spend(1);
      scope.initialize(
          layout.slotOf(parameter.identifier()), ((LocalScope) outer).at(ops, parameter.slot()));
    }
    return body.execute(ops, scope, completion);
  }
}
