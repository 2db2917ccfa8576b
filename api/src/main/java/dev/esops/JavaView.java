package dev.esops;

import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/** A Java object seen as a frozen JavaScript one. Views of one Java object are the same object. */
abstract class JavaView extends JsObject {
  final Object origin;

  JavaView(Object origin, Intrinsic prototype) {
    super(prototype, false);
    this.origin = origin;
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
