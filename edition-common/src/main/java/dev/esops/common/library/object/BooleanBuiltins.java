package dev.esops.common.library.object;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.WrapperObject;
import java.util.List;

/** {@code Boolean} and its prototype. */
public final class BooleanBuiltins {
  public static final Blueprint BOOLEAN =
      Blueprint.constructor(
          "Boolean",
          1,
          BooleanBuiltins::convert,
          in -> in.wrap(convert(in), BooleanBuiltins.PROTOTYPE),
          () -> List.of(prototype(BooleanBuiltins.PROTOTYPE)));
  public static final Blueprint PROTOTYPE =
      Blueprint.object("Boolean.prototype", BooleanBuiltins::methods)
          .madeBy(realm -> WrapperObject.prototype(realm, JsValue.FALSE));

  private BooleanBuiltins() {}

  private static List<Declaration> methods() {
    return List.of(
        constructor(() -> BOOLEAN),
        method("toString", 0, 1997, in -> JsValue.of(in.thisPrimitive(JsType.BOOLEAN).toString())),
        method("valueOf", 0, 1997, in -> in.thisPrimitive(JsType.BOOLEAN)));
  }

  private static JsValue convert(BuiltinCall in) {
    return JsValue.of(in.ops().toBoolean(in.arg(0)));
  }
}
