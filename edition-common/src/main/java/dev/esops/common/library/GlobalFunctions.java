package dev.esops.common.library;

import dev.esops.JsValue;
import dev.esops.UnsupportedException;

/** Not implemented yet. */
final class GlobalFunctions {
  private GlobalFunctions() {}

  static JsValue call(Invocation in) {
    throw UnsupportedException.outOfScope(in.name());
  }
}
