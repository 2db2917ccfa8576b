package dev.esops.script.runtime;

import dev.esops.BinaryOp;
import dev.esops.JsBoolean;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.shortcuts.Shortcuts;
import dev.esops.interop.JavaData;
import dev.esops.script.ir.Action;

/** An operator of equality or order, or {@code in}. */
public record Comparison(BinaryOp op) implements Action.Test2<JsValue, JsValue> {
  @Override
  public boolean holds(Operations ops, JsValue x, JsValue y) {
    if (op == BinaryOp.STRICT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL) {
      return areSame(ops, x, y) == (op == BinaryOp.STRICT_EQUAL);
    }
    if (op == BinaryOp.EQUAL || op == BinaryOp.NOT_EQUAL) {
      return areEqual(ops, x, y) == (op == BinaryOp.EQUAL);
    }
    if (op == BinaryOp.IN && x instanceof JsString name && y instanceof JsObject object) {
      ops.budget().spend(1);
      return (object instanceof JavaData view && view.isMap())
          ? has(ops, view, name)
          : object.hasProperty(ops, name);
    }
    return ops.test(op, x, y);
  }

  /** Reads no member of the map. */
  private static boolean has(Operations ops, JavaData map, JsString name) {
    if (!map.lacks(name)) {
      return true;
    }
    JsObject prototype = map.getPrototypeOf(ops);
    return prototype != null && prototype.hasProperty(ops, name);
  }

  public boolean isEquality() {
    return op == BinaryOp.EQUAL
        || op == BinaryOp.NOT_EQUAL
        || op == BinaryOp.STRICT_EQUAL
        || op == BinaryOp.STRICT_NOT_EQUAL;
  }

  /** {@code x === y}. */
  private static boolean areSame(Operations ops, JsValue x, JsValue y) {
    if (y instanceof JsString b && x instanceof JsString a) {
      return Shortcuts.sameText(ops, a, b);
    }
    return (isOnlyItself(y) && isAdmitted(x)) ? x == y : ops.strictlyEqual(y, x);
  }

  /** {@code x == y}. */
  private static boolean areEqual(Operations ops, JsValue x, JsValue y) {
    if (y.isNullish()) {
      return x.isNullish()
          || (!(x instanceof JsObject object && !object.isHtmlDda()) && ops.looselyEqual(y, x));
    }
    if (x instanceof JsObject && y instanceof JsObject && isOnlyItself(y)) {
      return x == y;
    }
    return ops.looselyEqual(y, x);
  }

  /** Whether no other Java object stands for the same value. */
  private static boolean isOnlyItself(JsValue value) {
    return value.isNullish()
        || value.getClass() == JsObject.class
        || value instanceof JsBoolean
        || value instanceof LibraryObject;
  }

  /** An edition must refuse a symbol or BigInt that it lacks. */
  private static boolean isAdmitted(JsValue value) {
    return !value.isSymbol() && !value.isBigInt();
  }
}
