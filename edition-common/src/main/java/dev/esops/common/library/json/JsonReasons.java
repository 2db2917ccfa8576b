package dev.esops.common.library.json;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.trace.Reason;
import java.util.Set;

/** What {@code JSON.stringify} leaves out or changes. Called only if {@link Reason#isWanted}. */
final class JsonReasons {
  private static final String SUBJECT = "JSON.stringify";

  private JsonReasons() {}

  static void hasNoText(Operations ops, JsValue value) {
    Reason.give(
        ops,
        SUBJECT,
        "JSON cannot write " + kindOf(value) + ", so JSON.stringify gives undefined and no text.");
  }

  static void dropsMember(Operations ops, JsString key, JsValue value) {
    Reason.give(
        ops,
        SUBJECT,
        "JSON cannot write " + kindOf(value) + ", so the property {} is left out.",
        key);
  }

  static void blanksElement(Operations ops, long index, JsValue value) {
    Reason.give(
        ops,
        SUBJECT,
        "JSON cannot write "
            + kindOf(value)
            + ", and an array must keep its places, so index {} becomes null.",
        index);
  }

  static void blanksNumber(Operations ops, JsValue number) {
    Reason.give(ops, SUBJECT, "JSON cannot write {}, so it becomes null.", number);
  }

  static void usesToJson(Operations ops, JsValue given, JsValue replacement) {
    Reason.give(
        ops,
        SUBJECT,
        "{} has a toJSON method, so what that gives, {}, is written in its place.",
        given,
        replacement);
  }

  static void writesObject(Operations ops, JsObject object) {
    if (Set.of("Map", "Set", "RegExp", "Error").contains(object.className())) {
      Reason.give(
          ops,
          SUBJECT,
          "JSON.stringify writes only an object's own enumerable properties, and what {} holds is not among them.",
          object);
    }
  }

  private static String kindOf(JsValue value) {
    return value.isUndefined() ? "undefined" : value.isSymbol() ? "a symbol" : "a function";
  }
}
