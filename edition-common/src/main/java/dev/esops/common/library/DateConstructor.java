package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.UnsupportedException;

/** Not implemented yet. */
final class DateConstructor {
  private DateConstructor() {}

  static JsValue call(Invocation in) {
    throw UnsupportedException.outOfScope(in.name());
  }

  static JsObject construct(Invocation in) {
    throw UnsupportedException.outOfScope(in.name());
  }
}
