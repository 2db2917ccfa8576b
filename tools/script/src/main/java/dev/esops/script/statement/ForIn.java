package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Enumeration;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import org.jspecify.annotations.Nullable;

/**
 * {@code for (target in subject)}. {@code start} is the initializer that a {@code var} may have.
 */
public record ForIn(Statement start, LoopTarget target, Node subject, LoopBody body)
    implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    JsValue before = completion.get();
    start.execute(ops, scope, completion);
    JsValue value = subject.value(ops, target.headScope(ops, scope));
    completion.open();
    Enumeration keys = Enumeration.of(ops, value);
    if (keys == null) {
      return null;
    }
    for (JsValue key = keys.next(); key != null; key = keys.next()) {
      Object jump = body.turn(ops, target.receive(ops, scope, key), completion, before);
      if (jump != null) {
        return body.beyondLoop(jump);
      }
    }
    return null;
  }
}
