package dev.esops.common.realm;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.Slots;
import dev.esops.interop.JavaData;
import org.jspecify.annotations.Nullable;

/**
 * What ToPrimitive gives for everyday objects while no script has touched the methods that it would
 * call. This shortcut spares the lookups, and spares a fresh realm from making those methods.
 */
public final class KnownPrimitives {
  private static final PropertyKey[] KEYS = {
    JsValue.of("valueOf"),
    JsValue.of("toString"),
    JsValue.of("join"),
    JsSymbol.TO_PRIMITIVE,
    JsSymbol.TO_STRING_TAG
  };

  private KnownPrimitives() {}

  static boolean dependOn(PropertyKey key) {
    for (PropertyKey each : KEYS) {
      if (each.equals(key)) {
        return true;
      }
    }
    return false;
  }

  /** Gives the primitive in a wrapper of this type that converts only by what it inherits. */
  public record Unwrapping(JsType type) implements Blueprint.Conversion {
    @Override
    public @Nullable JsValue of(Operations ops, JsObject instance, Hint hint) {
      return (hint != Hint.STRING || type == JsType.STRING)
              && instance instanceof WrapperObject wrapper
              && wrapper.internalValue().type() == type
              && wrapper.inheritsItsConversion()
          ? wrapper.internalValue()
          : null;
    }
  }

  /** Whether the object is sure to convert only by what it inherits. */
  public static boolean inherits(JsObject instance) {
    if (instance instanceof LibraryObject builtIn) {
      return builtIn.inheritsItsConversion();
    }
    if (instance.getClass() == JsObject.class && Slots.isEmpty(instance)) {
      return true;
    }
    for (PropertyKey key : KEYS) {
      if (instance instanceof JavaData view
          ? !view.lacks(key)
          : instance.getOwnProperty(key) != null) {
        return false;
      }
    }
    return true;
  }
}
