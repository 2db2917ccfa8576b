package dev.esops.spi;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.trace.Steps;
import org.jspecify.annotations.Nullable;

/**
 * A sub-expression that has not been evaluated yet. An operator's algorithm receives these, so the
 * edition decides whether, and in what order, they are evaluated.
 */
public interface Operand {
  /** An operand whose value is already known. */
  static Operand of(JsValue value) {
    return new KnownOperand(value);
  }

  /** Evaluates the expression, without GetValue. */
  Reference reference(Operations ops);

  /** Evaluates the expression and applies GetValue. */
  JsValue value(Operations ops);

  /** Evaluates an anonymous function definition under a name; anything else as {@link #value}. */
  default JsValue namedValue(Operations ops, PropertyKey name) {
    return value(ops);
  }

  /** Whether this is a function or arrow expression without a name, perhaps in parentheses. */
  default boolean isAnonymousFunction() {
    return false;
  }

  /** Whether this is a call, perhaps in parentheses. */
  default boolean isCall() {
    return false;
  }

  /** The name, if this is a bare identifier; otherwise null. */
  default @Nullable JsString identifier() {
    return null;
  }

  /**
   * The pair of steps that opens most operators: evaluate, then GetValue. The value becomes the
   * call's next argument.
   */
  default JsValue read(Operations ops, Steps steps, String evaluateStep, String getValueStep) {
    if (!steps.isRecording()) {
      return value(ops);
    }
    Reference reference = steps.step(evaluateStep).gives(reference(ops));
    return steps.argument(
        steps.step(getValueStep).gives(ops.edition().provider().getValue(ops, reference)));
  }
}
