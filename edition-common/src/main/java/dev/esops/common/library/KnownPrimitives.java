package dev.esops.common.library;

import dev.esops.Hint;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import org.jspecify.annotations.Nullable;

/**
 * What ToPrimitive gives for everyday objects while no script has touched the methods that it would
 * call. This shortcut spares the lookups, and spares a fresh realm from making those methods.
 */
final class KnownPrimitives {
  private static final PropertyKey[] KEYS = {
    JsValue.of("valueOf"),
    JsValue.of("toString"),
    JsValue.of("join"),
    JsSymbol.TO_PRIMITIVE,
    JsSymbol.TO_STRING_TAG
  };

  private static final int MAX_ELEMENTS = 16;
  private static final int MAX_ELEMENT_LENGTH = 256;

  private KnownPrimitives() {}

  static boolean dependOn(PropertyKey key) {
    for (PropertyKey each : KEYS) {
      if (each.equals(key)) {
        return true;
      }
    }
    return false;
  }

  /** The primitive for an instance of {@code prototype}, or null if the methods must be run. */
  static @Nullable JsValue of(Operations ops, Owner prototype, JsObject instance, Hint hint) {
    if (instance instanceof WrapperObject wrapper) {
      JsValue primitive = wrapper.internalValue();
      boolean unwraps =
          primitive.isString()
              ? prototype == Owner.STRING_PROTOTYPE
              : (primitive.isNumber()
                  && prototype == Owner.NUMBER_PROTOTYPE
                  && hint != Hint.STRING);
      return (unwraps && wrapper.inheritsItsConversion()) ? primitive : null;
    }
    if (prototype == Owner.OBJECT_PROTOTYPE) {
      return (instance.getClass() == JsObject.class && inherits(instance))
          ? ObjectMethods.PLAIN
          : null;
    }
    return (prototype == Owner.ARRAY_PROTOTYPE && Elements.isArray(instance) && inherits(instance))
        ? joined(ops, instance)
        : null;
  }

  private static boolean inherits(JsObject instance) {
    if (instance instanceof LibraryObject builtIn) {
      return builtIn.inheritsItsConversion();
    }
    for (PropertyKey key : KEYS) {
      if (instance.getOwnProperty(key) != null) {
        return false;
      }
    }
    return true;
  }

  /** A short array of short strings and numbers, with no hole and no getter. */
  private static @Nullable JsValue joined(Operations ops, JsObject array) {
    double length =
        array instanceof ArrayObject own
            ? (double) own.length()
            : stored(array, LibraryObject.LENGTH) instanceof JsNumber size ? size.value() : -1;
    if (!(length >= 0 && length <= MAX_ELEMENTS && length == (int) length)) {
      return null;
    }
    JsString text = null;
    for (int i = 0; i < length; i++) {
      JsValue element =
          array instanceof ArrayObject own ? own.plain(i) : stored(array, PropertyKey.of(i));
      if (!(element instanceof JsNumber
          || (element instanceof JsString string && string.length() <= MAX_ELEMENT_LENGTH))) {
        return null;
      }
      ops.budget().spend(1);
      text =
          text == null
              ? ops.toJsString(element)
              : text.concat(ops, JsValue.of(",")).concat(ops, ops.toJsString(element));
    }
    return text != null ? text : JsValue.of("");
  }

  private static @Nullable JsValue stored(JsObject object, PropertyKey key) {
    PropertyDescriptor property = object.getOwnProperty(key);
    return property == null ? null : property.value();
  }
}
