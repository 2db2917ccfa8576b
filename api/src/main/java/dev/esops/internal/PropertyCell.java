package dev.esops.internal;

import dev.esops.JsValue;
import dev.esops.Operations;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a property that is writable and enumerable, as a script's global variables
 * are. Code that holds the cell needs no lookup.
 */
public final class PropertyCell {
  /** Stands for a property that has no cell. */
  public static final PropertyCell NONE = new PropertyCell(JsValue.UNDEFINED);

  static {
    NONE.detach();
  }

  /** The value; null if the value is {@link #number}. */
  public @Nullable JsValue object;

  public double number;

  /**
   * The evaluation that may use the two fields as they are. A detached cell has none, nor has a new
   * one.
   */
  public @Nullable Operations holder;

  boolean configurable;
  private boolean detached;

  public PropertyCell(JsValue value) {
    this.object = value;
  }

  /**
   * Whether the property is still here, which it is until its attributes change or it is deleted.
   */
  public boolean isAttached() {
    return !detached;
  }

  /** Makes {@code ops} the holder, unless the cell is detached. */
  public boolean take(Operations ops) {
    if (!detached) {
      object = value();
      holder = ops;
    }
    return !detached;
  }

  /** For the holder. */
  public void set(double newNumber, @Nullable JsValue newObject) {
    number = newNumber;
    // Storing a reference costs the collector work, even if it is null again.
    if (object != newObject) {
      object = newObject;
    }
  }

  public JsValue value() {
    return object == null ? JsValue.of(number) : object;
  }

  void detach() {
    detached = true;
    object = JsValue.UNDEFINED;
    holder = null;
  }
}
