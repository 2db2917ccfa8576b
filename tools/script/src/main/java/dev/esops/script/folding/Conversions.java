package dev.esops.script.folding;

import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.Exactness;

/** {@link Exactness} for values that may be arrays and objects, made by literals or pure calls. */
final class Conversions {
  private Conversions() {}

  static boolean hasFixedText(Operations ops, JsValue value) {
    if (!(value instanceof JsObject object)) {
      return Exactness.hasFixedText(value);
    }
    for (PropertyKey key : object.ownKeys()) {
      ops.budget().spend(1);
      if (!hasFixedText(ops, object.get(ops, key))) {
        return false;
      }
    }
    return true;
  }

  static boolean hasFixedNumber(Operations ops, JsValue value) {
    try {
      return Exactness.hasFixedNumber(ops, value.isObject() ? ops.toPrimitive(value) : value);
    } catch (JsException noPrimitive) {
      // The call throws the same, if it converts this argument at all.
      return true;
    }
  }
}
