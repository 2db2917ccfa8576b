package dev.esops.script.fast;

import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.interop.JavaValues;
import java.util.AbstractList;
import java.util.AbstractMap;

/** Reads the caller's maps and lists where they are, with no view made of the ones on the way. */
final class JavaData {
  private JavaData() {}

  /** Whether this is a map whose entries are the object's properties, as no adapter could apply. */
  static boolean isMap(Operations ops, Object inPlace) {
    return inPlace instanceof AbstractMap && isUnadapted(ops);
  }

  /** The same for a list and an array's elements. */
  static boolean isList(Operations ops, Object inPlace) {
    return inPlace instanceof AbstractList && isUnadapted(ops);
  }

  private static boolean isUnadapted(Operations ops) {
    return Internals.ACCESS.javaValues(ops.settings()) == JavaValues.PLAIN;
  }
}
