package dev.esops;

import dev.esops.internal.Internals;
import dev.esops.internal.PropertyTable;
import dev.esops.interop.JavaValues;
import org.jspecify.annotations.Nullable;

/** This package's side of {@link Internals}. */
final class InternalAccess implements Internals {
  @Override
  public @Nullable PropertyTable trustedTable(JsObject object) {
    return object.trusted ? object.properties : null;
  }

  @Override
  public void adopt(JsObject object, PropertyTable table) {
    object.properties = table;
  }

  @Override
  public boolean takesShortcuts(Operations ops) {
    // Asking for the tracer turns the shortcuts on again once the trace is full.
    return ops.tracer() == null && ops.direct;
  }

  @Override
  public JavaValues javaValues(Settings settings) {
    return settings.javaValues;
  }
}
