package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;

/** A function or arrow, as an expression. */
public final class FunctionLiteral extends Primary {
  public final FunctionCode code;
  public final Layout ownName;

  /** {@code ownName} is the scope between a named function and its surroundings. */
  public FunctionLiteral(FunctionCode code, Layout ownName) {
    super(code.span());
    this.code = code;
    this.ownName = ownName;
  }

  @Override
  public JsValue namedValue(Operations ops, Scope scope, PropertyKey name) {
    return code.isAnonymous()
        ? traced(ops, () -> code.instantiate(ops, scope, Names.ofFunction(ops, name)))
        : value(ops, scope);
  }

  @Override
  public boolean isAnonymousFunction() {
    return code.isAnonymous();
  }

  private boolean isArrow() {
    return code.kind() == FunctionCode.Kind.ARROW;
  }

  @Override
  Form form() {
    if (isArrow()) {
      return Form.ARROW_FUNCTION;
    }
    return code.isAnonymous() ? Form.FUNCTION : Form.NAMED_FUNCTION;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    return code.isAnonymous()
        ? code.instantiate(ops, scope, null)
        : code.instantiateNamed(ops, scope, ownName);
  }
}
