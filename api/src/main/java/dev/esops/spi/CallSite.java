package dev.esops.spi;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import org.jspecify.annotations.Nullable;

/** The arguments of a call or {@code new}, not evaluated yet. The evaluator implements it. */
public interface CallSite {
  /** Evaluates the arguments from left to right, spreading those that ask for it. */
  JsValue[] arguments(Operations ops);

  /** Whether {@code callee} is the name {@code eval} and {@code function} the original one. */
  boolean isDirectEval(Operations ops, Reference callee, JsValue function);

  /** Runs {@code eval} on these arguments, in the scope of the call. */
  JsValue directEval(Operations ops, JsValue[] arguments);

  /** Whether the callee is itself a CallExpression, as in {@code f()()} and {@code f().g()}. */
  default boolean followsCall() {
    return false;
  }

  /** The name after the dot, if the callee is written as {@code owner.name}; else null. */
  default @Nullable JsString methodName() {
    return null;
  }

  /** The source text of the callee, for a message that says what is not a function. */
  String calleeText();
}
