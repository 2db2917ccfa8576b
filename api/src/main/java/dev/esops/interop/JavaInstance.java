package dev.esops.interop;

import dev.esops.JsBigInt;
import dev.esops.JsValue;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A value that remembers the Java object it was read from. A primitive that does so is equal to one
 * that does not, but it reaches Java again as it was, and has the methods that are allowed.
 */
public interface JavaInstance {
  Object instance();

  /** What scripts may use of it; null if its class is not allowed. */
  @Nullable JavaClass javaClass();

  /** The number that the value was read from, unless that may have changed since; or null. */
  static @Nullable Number numberOf(JsValue value) {
    return value instanceof JavaInstance read && JavaNumbers.isFixed(read.instance())
        ? (Number) read.instance()
        : null;
  }

  /** The digits for JSON to write, if the value is a Java number that no double prints as. */
  static @Nullable String digitsOf(JsValue value) {
    if (value instanceof JsBigInt big) {
      return value instanceof JavaInstance ? big.value().toString() : null;
    }
    return numberOf(value) instanceof BigDecimal decimal && !JavaNumbers.survivesAsDouble(decimal)
        ? decimal.toString()
        : null;
  }
}
