package dev.esops.script.expression;

import dev.esops.BinaryOp;
import dev.esops.EsopsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.internal.Trail;
import dev.esops.script.classes.PrivateKey;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.trace.Span;

/** <code>#name in object</code>. */
public final class PrivateIn extends Expr {
  public final Name name;
  public final Expr object;

  public PrivateIn(Span span, Name name, Expr object) {
    super(span);
    this.name = name;
    this.object = object;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return value(ops, scope, object.in(scope));
  }

  /** The same, with this operand on the right. */
  public JsValue value(Operations ops, Scope scope, Operand operand) {
    try {
      ops.budget().spend(1);
      Walk walk = Walk.begin(ops, Form.PRIVATE_IN, span);
      walk.bind("name", name.identifier().value());
      JsValue right = walk.to("rVal").gives(operand.value(ops));
      if (walk.tests(!right.isObject())) {
        throw Errors.wrongRightSide(ops, BinaryOp.IN, right);
      }
      boolean has = ((PrivateKey) name.produce(ops, scope)).isOn(ops, (JsObject) right);
      JsValue answer = JsValue.of(has);
      return walk.tests(has != walk.endsBySetting("present"))
          ? walk.returns(answer)
          : walk.ends(answer);
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }
}
