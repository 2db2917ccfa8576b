package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** <code>base.#name</code>. The name is a hidden variable of its class. */
public final class PrivateMember extends Link {
  public final Name name;

  public PrivateMember(Span span, Expr base, Name name) {
    super(span, name.span, base);
    this.name = name;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    ops.budget().spend(1);
    Walk walk = Walk.begin(ops, Form.PRIVATE_MEMBER, span);
    JsValue base = walk.to("baseValue").gives(operand.value(ops));
    return walk.ends(Reference.property(base, name.produce(ops, scope), true));
  }
}
