package dev.esops.common.library;

import dev.esops.JsType;
import dev.esops.JsValue;

/** {@code Boolean} and its prototype. */
final class BooleanBuiltins {
  private BooleanBuiltins() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "Boolean" -> JsValue.of(in.ops().toBoolean(in.arg(0)));
      case "valueOf" -> in.thisPrimitive(JsType.BOOLEAN);
      case "toString" -> JsValue.of(in.thisPrimitive(JsType.BOOLEAN).toString());
      default -> throw in.unknown();
    };
  }
}
