package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/** A Java object seen as a frozen JavaScript one. Views of one Java object are the same object. */
public abstract class JavaView extends JsObject {
  private final Object origin;

  JavaView(Object origin, Intrinsic prototype) {
    super(prototype, false);
    this.origin = origin;
  }

  /** The Java object that this stands for. */
  public final Object origin() {
    return origin;
  }

  static PropertyDescriptor element(JsValue value) {
    return PropertyDescriptor.constant(value).withEnumerable(true);
  }

  /** Only a change that changes nothing is permitted, so there is nothing to store. */
  @Override
  public final boolean defineOwnProperty(
      Operations ops, PropertyKey key, PropertyDescriptor change) {
    PropertyDescriptor current = getOwnProperty(key);
    return current != null && current.permits(ops, change);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof JavaView view && origin == view.origin;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(origin);
  }
}
