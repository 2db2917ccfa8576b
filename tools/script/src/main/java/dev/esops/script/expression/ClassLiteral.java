package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.Trail;
import dev.esops.script.classes.ClassCode;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;

/** A class, as an expression or as the value of its declaration. */
public final class ClassLiteral extends Primary {
  public final ClassCode code;

  public ClassLiteral(ClassCode code) {
    super(code.span());
    this.code = code;
  }

  @Override
  public JsValue namedValue(Operations ops, Scope scope, PropertyKey name) {
    try {
      return isAnonymousFunction()
          ? traced(ops, () -> code.define(ops, scope, Names.ofFunction(ops, name)))
          : value(ops, scope);
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }

  @Override
  public boolean isAnonymousFunction() {
    return code.name() == null;
  }

  @Override
  Form form() {
    return isAnonymousFunction() ? Form.CLASS : Form.NAMED_CLASS;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    return code.define(ops, scope, code.name());
  }
}
