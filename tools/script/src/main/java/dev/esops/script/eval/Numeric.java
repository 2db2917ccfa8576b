package dev.esops.script.eval;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;

/**
 * How {@link Node#number} hands a number on with no object made. It gives NaN for any other value,
 * NaN itself included, and leaves that value with the evaluation for the caller to take at once.
 */
public final class Numeric {
  private static final JsValue NOT_A_NUMBER = JsValue.of(Double.NaN);

  private Numeric() {}

  /** What {@code number} gives for this value. */
  public static double of(Operations ops, JsValue value) {
    return (value instanceof JsNumber number && is(number.value()))
        ? number.value()
        : other(ops, value);
  }

  /** What {@code number} gives for the result of arithmetic. */
  public static double of(Operations ops, double result) {
    return is(result) ? result : other(ops, NOT_A_NUMBER);
  }

  /** What {@code number} gives for what {@link Node#inPlace} gave. */
  public static double ofInPlace(Operations ops, Object inPlace) {
    if (inPlace instanceof Integer whole && !ops.settings().adaptsPrimitives()) {
      return whole.doubleValue();
    }
    if (inPlace instanceof Double real && !ops.settings().adaptsPrimitives()) {
      return of(ops, real.doubleValue());
    }
    return of(ops, ops.fromJava(inPlace));
  }

  /** Whether {@code number} gave the value itself. */
  public static boolean is(double given) {
    return !Double.isNaN(given);
  }

  /** The value left by a {@code number} that has just given NaN. */
  public static JsValue left(Operations ops) {
    return Internals.ACCESS.held(ops);
  }

  private static double other(Operations ops, JsValue value) {
    Internals.ACCESS.hold(ops, value);
    return Double.NaN;
  }
}
