package dev.esops.internal;

import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/** What the arrays that a realm makes can tell without a key. */
public interface DenseElements {
  long length();

  /** The element, if it is a plain one; null for a hole or anything else. */
  @Nullable JsValue plain(long index);
}
