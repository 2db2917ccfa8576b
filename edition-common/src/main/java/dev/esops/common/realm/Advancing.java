package dev.esops.common.realm;

import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/** A built-in iterator, which {@link Iteration} can advance without a result object. */
public interface Advancing {
  /** Whether this is its own {@code next} method. */
  boolean isAdvancedBy(Builtin function);

  /** The next value, or null at the end. */
  @Nullable JsValue advance(BuiltinCall in);
}
