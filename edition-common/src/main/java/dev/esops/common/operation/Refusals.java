package dev.esops.common.operation;

import static dev.esops.Printing.brief;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;

/** The TypeErrors of the operations on objects. */
public final class Refusals {
  private Refusals() {}

  /** For example, {@code mustBe(ops, "A getter", "a function", value)}. */
  public static JsException mustBe(Operations ops, String what, String kind, JsValue value) {
    return of(ops, what + " must be " + kind + ", not " + brief(value));
  }

  public static JsException notIterable(Operations ops, JsValue value) {
    return of(ops, brief(value) + " is not iterable");
  }

  static JsException notAnObjectFrom(Operations ops, String method, JsValue result) {
    return of(ops, method + " must return an object, not " + brief(result));
  }

  static JsException of(Operations ops, String message) {
    return ops.error(ErrorType.TYPE, message);
  }
}
