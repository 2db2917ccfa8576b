package dev.esops.common.library;

import dev.esops.JsValue;
import dev.esops.UnsupportedException;

/** Not implemented yet. */
final class MathObject {
  private MathObject() {}

  static JsValue call(Invocation in) {
    throw UnsupportedException.outOfScope(in.name());
  }

  static JsValue value(String name) {
    throw UnsupportedException.outOfScope(name);
  }
}
