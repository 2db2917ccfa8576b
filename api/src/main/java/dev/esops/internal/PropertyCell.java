package dev.esops.internal;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.interop.JavaView;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a property that is writable and enumerable and cannot be deleted, as a
 * script's global variables are. Code that holds the cell needs no lookup.
 */
public final class PropertyCell {
  /** Stands for a property that has no cell. */
  public static final PropertyCell NONE = new PropertyCell(JsValue.UNDEFINED);

  static {
    NONE.detach();
  }

  /** The value, or a Java value that needs no adapter; null if the value is {@link #number}. */
  public @Nullable Object object;

  public double number;

  /** The evaluation that last stored a Java value here, whose writes to it must stay visible. */
  public @Nullable Operations reader;

  private boolean detached;

  public PropertyCell(JsValue value) {
    this.object = value;
  }

  /** Whether the property is still here, which it is until it is made read-only. */
  public boolean isAttached() {
    return !detached;
  }

  public JsValue value() {
    if (object instanceof JsValue value) {
      return value;
    }
    return object == null
        ? JsValue.of(number)
        : JavaView.within(reader, JsValue.fromJava(object), object);
  }

  void detach() {
    detached = true;
  }
}
