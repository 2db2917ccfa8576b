package dev.esops.script.runtime;

import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import org.jspecify.annotations.Nullable;

/** What a register holds where Java would have null: no value, no key, no reference. */
public final class Absent {
  public static final JsValue VALUE = JsSymbol.create("absent");

  private Absent() {}

  public static boolean is(Operations ops, Object value) {
    return value == VALUE;
  }

  public static Object ifNull(@Nullable Object value) {
    return value != null ? value : VALUE;
  }
}
