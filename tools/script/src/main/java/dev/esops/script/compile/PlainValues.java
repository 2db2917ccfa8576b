package dev.esops.script.compile;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.PlainFormula;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls around a {@link PlainFormula}. An operand is paid for as it is taken,
 * and is null if the formula has no use for it.
 */
final class PlainValues {
  private static final int MEMBERS_PER_WORK = 4;
  private static final int WORK_OF_PRINTING = 3;

  private PlainValues() {}

  static @Nullable String text(Operations ops, JsValue value) {
    return value instanceof JsString text && payIfShort(ops, text.length()) ? text.value() : null;
  }

  static @Nullable Object units(JsValue value) {
    return value.isString() ? value : null;
  }

  static @Nullable Object number(Operations ops, JsValue value) {
    double number = Pairs.numberIn(value);
    ops.budget().spend(WORK_OF_PRINTING);
    return Double.isNaN(number) ? null : (Object) number;
  }

  static @Nullable Object elements(Operations ops, JsValue value) {
    return value instanceof ArrayObject array && array.isDense() && payIfShort(ops, array.length())
        ? array
        : null;
  }

  /** The value for a step's result. */
  static JsValue result(Operations ops, Object made) {
    if (made instanceof String text) {
      Budget budget = ops.budget();
      budget.checkStringLength(text.length());
      budget.allocate(Budget.OBJECT_BYTES + 2L * text.length(), text);
    }
    return JsValue.fromJava(made);
  }

  private static boolean payIfShort(Operations ops, long length) {
    if (length > PlainFormula.SHORT) {
      return false;
    }
    ops.budget().spend(1 + length / MEMBERS_PER_WORK);
    return true;
  }
}
