package dev.esops.common.algorithm;

import dev.esops.Hint;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Feature;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** What the editions with symbols ask of an object, and the keys that they ask it with. */
public final class ObjectOperations {
  private ObjectOperations() {}

  /** Declares IsCallable. */
  public static void declareIsCallable(Place at) {
    at.declare(
        Operation.IS_CALLABLE,
        "argument",
        """
        1  if {argument} is not an object: it cannot be called
        2  if {argument} is a function: it can be called
        3  {argument} is an object but no function, so it cannot be called
        """);
  }

  /** IsCallable. */
  static boolean isCallable(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument);
    if (s.step("1").holds(!argument.isObject())) {
      return s.returns(false);
    }
    if (s.step("2").holds(argument instanceof JsFunction)) {
      return s.returns(true);
    }
    return s.step("3").returns(false);
  }

  /** Declares ToPropertyKey. */
  public static void declareToPropertyKey(Place at) {
    at.declare(
        Operation.TO_PROPERTY_KEY,
        "argument",
        """
        1    key = turn {argument} into a primitive
        2    ~ if {key} is a symbol
        2.a  a symbol is a key as it is
        3    turn {key} into a string
        """);
  }

  /** ToPropertyKey. */
  static PropertyKey toPropertyKey(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument);
    JsValue key = s.step("1").gives(ops.toPrimitive(argument, Hint.STRING));
    if (s.step("2").holds(key.isSymbol())) {
      return s.step("2.a").returns((JsSymbol) key);
    }
    return s.step("3").returns(ops.toJsString(key));
  }

  /** Whether the value is an object with the [[IsHTMLDDA]] slot. */
  public static boolean isHtmlDda(JsValue value) {
    return value instanceof JsObject object && object.isHtmlDda();
  }

  /** Whether the value has the [[IsHTMLDDA]] slot, and the edition in use knows that slot. */
  public static boolean isHtmlDda(Operations ops, JsValue value) {
    return isHtmlDda(value) && ops.edition().supports(Feature.DOCUMENT_ALL);
  }
}
