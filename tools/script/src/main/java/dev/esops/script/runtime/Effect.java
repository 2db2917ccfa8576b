package dev.esops.script.runtime;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.ir.Action;
import java.util.function.Consumer;

/** An action that is taken only for its effect. */
public record Effect<A>(Consumer<A> effect) implements Action.Of1<A> {
  @Override
  public Object apply(Operations ops, A operand) {
    effect.accept(operand);
    return JsValue.UNDEFINED;
  }
}
