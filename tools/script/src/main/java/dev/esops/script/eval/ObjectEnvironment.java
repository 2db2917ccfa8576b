package dev.esops.script.eval;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Environment;
import dev.esops.spi.Feature;

/** An object's properties, seen as variables. */
final class ObjectEnvironment implements Environment, Copyable {
  private final JsObject object;
  private final boolean with;

  ObjectEnvironment(JsObject object, boolean with) {
    this.object = object;
    this.with = with;
  }

  @Override
  public ObjectEnvironment copy(Copier copier) {
    return new ObjectEnvironment(copier.of(object), with);
  }

  boolean has(Operations ops, JsString name) {
    return Perform.hasProperty(ops, object, name) && !(with && isUnscopable(ops, name));
  }

  @Override
  public JsValue get(Operations ops, JsString name, boolean strict) {
    if (with && !Perform.hasProperty(ops, object, name)) {
      if (strict) {
        throw Names.undeclared(ops, name);
      }
      return JsValue.UNDEFINED;
    }
    return Perform.get(ops, object, name);
  }

  @Override
  public void set(Operations ops, JsString name, JsValue value, boolean strict) {
    // Only a proxy could notice a test whose answer does not matter.
    if ((strict || with)
        && ops.edition().supports(Feature.RECHECKED_ASSIGNMENT)
        && !Perform.hasProperty(ops, object, name)
        && strict) {
      throw Names.undeclared(ops, name);
    }
    if (!Perform.set(ops, object, name, value, false) && strict) {
      throw ops.error(ErrorType.TYPE, Names.show(name) + " is read-only, so it cannot be assigned");
    }
  }

  @Override
  public boolean delete(Operations ops, JsString name) {
    return InternalMethods.delete(ops, object, name, false);
  }

  @Override
  public JsObject bindingObject(Operations ops) {
    return object;
  }

  @Override
  public boolean isWith() {
    return with;
  }

  private boolean isUnscopable(Operations ops, JsString name) {
    return ops.edition().supports(JsType.SYMBOL)
        && Perform.get(ops, object, JsSymbol.UNSCOPABLES) instanceof JsObject blocked
        && ops.toBoolean(Perform.get(ops, blocked, name));
  }
}
