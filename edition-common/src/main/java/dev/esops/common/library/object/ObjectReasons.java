package dev.esops.common.library.object;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.trace.Reason;

/** Why {@code Object}'s functions give what they do. Called only if {@link Reason#isWanted}. */
final class ObjectReasons {
  private ObjectReasons() {}

  static void differsFromStrictEquality(BuiltinCall in, boolean same) {
    if (in.arg(0) instanceof JsNumber x
        && in.arg(1) instanceof JsNumber y
        && same != (x.value() == y.value())) {
      Reason.give(
          in.ops(),
          "Object.is",
          same
              ? "Object.is takes NaN to be the same as NaN, unlike ===."
              : "Object.is tells 0 from -0, unlike ===.");
    }
  }

  static void listsKeys(BuiltinCall in, JsObject object, JsValue[] keys) {
    if (keys.length > 1
        && object.className().equals("Object")
        && keys[0] instanceof JsString first
        && Printing.shorten(first).matches("0|[1-9]\\d{0,8}")) {
      Reason.give(
          in.ops(),
          "Object.keys",
          "Keys such as {} that are whole numbers come first, smallest first, whatever order they were written in.",
          first);
    }
  }
}
