package dev.esops.internal;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The internal methods of an object that answers for itself, as a proxy does. {@link JsObject}'s
 * methods that take {@link Operations} come here. To those that do not, such an object is empty, so
 * printing never runs a trap.
 */
public interface Exotic {
  /** An object that has such methods. It must {@linkplain Internals#makeOpaque be opaque}. */
  interface Holder {
    Exotic exotic();
  }

  /** Null for any other value. */
  static @Nullable Exotic of(JsValue value) {
    return value instanceof JsObject object
            && !Internals.ACCESS.isTransparent(object)
            && object instanceof Holder holder
        ? holder.exotic()
        : null;
  }

  /** What a proxy stands for; null if it has been revoked, and for any other object. */
  default @Nullable JsObject target() {
    return null;
  }

  /** Step 3 of IsArray. */
  default boolean isArray(Operations ops) {
    return false;
  }

  @Nullable JsObject getPrototypeOf(Operations ops);

  boolean setPrototypeOf(Operations ops, @Nullable JsObject parent);

  boolean isExtensible(Operations ops);

  boolean preventExtensions(Operations ops);

  @Nullable PropertyDescriptor getOwnProperty(Operations ops, PropertyKey key);

  boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change);

  boolean hasProperty(Operations ops, PropertyKey key);

  JsValue get(Operations ops, PropertyKey key, JsValue receiver);

  boolean set(Operations ops, PropertyKey key, JsValue value, JsValue receiver);

  boolean delete(Operations ops, PropertyKey key);

  List<PropertyKey> ownKeys(Operations ops);
}
