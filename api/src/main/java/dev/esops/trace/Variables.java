package dev.esops.trace;

import org.jspecify.annotations.Nullable;

/** The names that a step's text may use. Immutable, so a step can keep them and be worded later. */
record Variables(String name, Snapshot value, @Nullable Variables earlier) {
  static @Nullable Snapshot find(@Nullable Variables variables, String name) {
    for (Variables each = variables; each != null; each = each.earlier) {
      if (each.name.equals(name)) {
        return each.value;
      }
    }
    return null;
  }
}
