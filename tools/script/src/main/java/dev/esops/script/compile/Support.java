package dev.esops.script.compile;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.internal.shortcuts.Primitives;
import dev.esops.script.ir.Feedback;
import dev.esops.script.ir.Frame;
import dev.esops.script.ir.Routine;
import dev.esops.script.runtime.Operators;

/** The small things that only generated code needs. See {@link Helper}. */
final class Support {

  private Support() {}

  static Object boxInt(int value) {
    return JsValue.of((double) value);
  }

  static Object boxDouble(double value) {
    return JsValue.of(value);
  }

  static Object boxBoolean(boolean value) {
    return JsValue.of(value);
  }

  /** The value for what an exit was given in any {@link Form}. */
  static Object box(Object held) {
    if (held instanceof Number number) {
      return JsValue.of(number.doubleValue());
    }
    return held instanceof Boolean truth ? JsValue.of(truth.booleanValue()) : held;
  }

  static boolean isInt(Object value) {
    return Feedback.isNumber(value) && Feedback.fitsInt(doubleOf(value));
  }

  static int intOf(Object number) {
    return (int) doubleOf(number);
  }

  static double doubleOf(Object number) {
    return ((JsNumber) number).value();
  }

  static double toNumber(Object simple) {
    if (simple instanceof JsNumber number) {
      return number.value();
    }
    return simple == JsValue.UNDEFINED ? Double.NaN : simple == JsValue.TRUE ? 1 : 0;
  }

  static int toInt32(double value) {
    return Primitives.toInt32(value);
  }

  static double unsigned(int bits) {
    return (double) Integer.toUnsignedLong(bits);
  }

  static boolean isNonzero(double value) {
    return Math.abs(value) > 0;
  }

  /** Negative zero does not fit. */
  static boolean remainderFits(int x, int y) {
    return y != 0 && (x >= 0 || x % y != 0);
  }

  static boolean quotientFits(int x, int y) {
    return (y > 0 || (y < 0 && x != 0 && x != Integer.MIN_VALUE)) && x % y == 0;
  }

  static boolean isTruthy(Operations ops, Object value) {
    return value == JsValue.TRUE
        || (value != JsValue.FALSE && Operators.isTruthy(ops, (JsValue) value));
  }

  static Object argument(Object arguments, int position) {
    return Routine.argument((JsValue[]) arguments, position);
  }

  static Object register(Object frame, int register) {
    return ((Frame) frame).registers[register];
  }

  /** Or the interpreter would look for a handler where the frame was resumed. */
  static void stopAt(Object frame, int position) {
    ((Frame) frame).next = position + 1;
  }

  static EsopsException placed(EsopsException failure, Object routine, int position) {
    return ((Routine) routine).code[position].failed(failure);
  }

  /** Starts a call, for which the caller has found room. */
  static void enter(Operations ops) {
    SpiInternals.ACCESS.enterLightly(ops.budget());
  }

  static void leave(Operations ops) {
    SpiInternals.ACCESS.leaveLightly(ops.budget());
  }

  /** Runs a call whose arguments are not of the kinds that the code assumes. */
  static Object interpret(
      Object unit, Operations ops, Object context, JsValue self, JsValue[] arguments) {
    ((Unit) unit).noteExit(1);
    return ((Unit) unit).routine.interpret(ops, context, self, arguments);
  }

  static void owe(Operations ops, int work) {
    SpiInternals.ACCESS.owe(ops.budget(), work);
  }

  static boolean isCheckDue(Operations ops) {
    return SpiInternals.ACCESS.isCheckDue(ops.budget());
  }

  static void check(Operations ops) {
    ops.budget().spend(0);
  }

  static Throwable leaving(Throwable failure, Operations ops, Object function) {
    leave(ops);
    return failure instanceof EsopsException || failure instanceof StackOverflowError
        ? CallFailures.leaving(ops, (JsFunction) function, failure)
        : failure;
  }
}
