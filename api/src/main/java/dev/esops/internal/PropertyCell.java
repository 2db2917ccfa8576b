package dev.esops.internal;

import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a property that is writable and enumerable and cannot be deleted, as a
 * script's global variables are. Code that holds the cell needs no lookup.
 */
public final class PropertyCell {
  /** Stands for a property that has no cell. */
  public static final PropertyCell NONE = new PropertyCell(null);

  /** Null once the property has been made read-only, and so has left this cell. */
  public @Nullable JsValue value;

  public PropertyCell(@Nullable JsValue value) {
    this.value = value;
  }
}
