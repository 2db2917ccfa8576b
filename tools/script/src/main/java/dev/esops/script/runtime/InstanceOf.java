package dev.esops.script.runtime;

import dev.esops.BinaryOp;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.Shape;
import dev.esops.interop.JavaData;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.ir.Action;

/** {@code value instanceof constructor}, whose constructor may be a {@link SharedBuiltin}. */
public record InstanceOf() implements Action.Test2<JsValue, JsValue> {
  /** A longer chain of prototypes is left to the edition, which charges for each link. */
  private static final int FREE_LINKS = 6;

  private static final long HAS_INSTANCE = Shape.bitOf(JsSymbol.HAS_INSTANCE);

  @Override
  public boolean holds(Operations ops, JsValue value, JsValue constructor) {
    // Function.prototype's own method cannot be changed, so only the function can have another.
    if (constructor instanceof ScriptFunction function
        && function.hasUsualPrototype()
        && function.prototypeProperty() instanceof JsObject prototype
        && Internals.ACCESS.shape(function).positionOf(JsSymbol.HAS_INSTANCE, HAS_INSTANCE) < 0
        && !value.isSymbol()
        && !value.isBigInt()) {
      JsObject link = value instanceof JsObject object ? object.getPrototypeOf(ops) : null;
      for (int i = 0; i < FREE_LINKS && link != null && link != prototype; i++) {
        link = link.getPrototypeOf(ops);
      }
      // Two views of Java data may be one object, which only the edition can tell.
      if (link == prototype || (link == null && !(prototype instanceof JavaData))) {
        return link != null;
      }
    }
    return holdsOtherwise(ops, value, constructor);
  }

  private static boolean holdsOtherwise(Operations ops, JsValue value, JsValue constructor) {
    if (constructor instanceof SharedBuiltin shared) {
      SharedBuiltin prototype = shared.instancePrototype();
      if (prototype != null && StandardRealm.isUntouched(ops)) {
        if (!value.isObject() && !value.isSymbol() && !value.isBigInt()) {
          return false;
        }
        Receiver kind = Receiver.of(ops, value);
        SharedBuiltin link = kind == null ? null : kind.prototype(ops, shared.catalogue(), value);
        if (link != null && value.isObject()) {
          while (link != null && link != prototype) {
            link = link.parent();
          }
          return link != null;
        }
      }
    }
    return ops.test(BinaryOp.INSTANCEOF, value, SharedBuiltin.unshared(ops, constructor));
  }
}
