package dev.esops.script.statement;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.realm.OwnKeys;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code for (target in subject)}. {@code start} is the initializer that a {@code var} may have.
 */
public record ForIn(Statement start, LoopTarget target, Expr subject, LoopBody body)
    implements Statement {
  @Override
  public @Nullable Jump execute(Operations ops, Scope scope, Completion completion) {
    JsValue before = completion.value;
    start.execute(ops, scope, completion);
    JsValue value = subject.value(ops, target.headScope(ops, scope));
    completion.open();
    if (value.isNullish() && ops.edition().supports(Feature.LENIENT_ENUMERATION)) {
      return null;
    }
    Set<PropertyKey> seen = new HashSet<>();
    for (JsObject holder = ops.toObject(value);
        holder != null;
        holder = holder.getPrototypeOf(ops)) {
      ops.budget().spend(1);
      for (PropertyKey key : OwnKeys.of(ops, holder)) {
        PropertyDescriptor property = key instanceof JsString ? holder.getOwnProperty(key) : null;
        if (property == null || !seen.add(key) || !property.isEnumerable()) {
          continue;
        }
        ops.budget().allocate(Budget.OBJECT_BYTES);
        Jump jump = body.turn(ops, target.receive(ops, scope, key.asValue()), completion, before);
        if (jump != null) {
          return body.beyondLoop(jump);
        }
      }
    }
    return null;
  }
}
