package dev.esops.script.compile;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.PlainFormula;
import dev.esops.interop.ListView;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls around a {@link PlainFormula}. An operand is paid for as it is taken,
 * and is null if the formula has no use for it.
 */
final class PlainValues {
  private static final int MEMBERS_PER_WORK = 4;
  private static final int WORK_OF_PRINTING = 3;

  private PlainValues() {}

  static boolean isText(Object value) {
    return value instanceof String || value instanceof JsString;
  }

  static boolean isNumber(Object value) {
    return !Double.isNaN(Pairs.numberIn(value));
  }

  static boolean isList(Operations ops, Object value) {
    return value instanceof ArrayList && Reads.inPlace(ops);
  }

  static @Nullable String text(Operations ops, Object value) {
    if (value instanceof String text) {
      return payIfShort(ops, text.length()) ? text : null;
    }
    return value instanceof JsString text && payIfShort(ops, text.length()) ? text.value() : null;
  }

  static @Nullable Object units(Object value) {
    return isText(value) ? value : null;
  }

  static @Nullable Object number(Operations ops, Object value) {
    double number = Pairs.numberIn(value);
    ops.budget().spend(WORK_OF_PRINTING);
    return Double.isNaN(number) ? null : (Object) number;
  }

  static @Nullable Object elements(Operations ops, Object value) {
    if (value instanceof ArrayObject array) {
      return array.isDense() && payIfShort(ops, array.length()) ? array : null;
    }
    List<?> list =
        isList(ops, value)
            ? (List<?>) value
            : value instanceof ListView view ? view.inPlaceFor(ops) : null;
    return list != null && payIfShort(ops, list.size()) ? list : null;
  }

  /** A step's result. It stays as Java has it, unless an adapter could take it for the caller's. */
  static Object result(Operations ops, Object made) {
    if (made instanceof String text) {
      Budget budget = ops.budget();
      budget.checkStringLength(text.length());
      budget.allocate(Budget.OBJECT_BYTES + 2L * text.length(), text);
    }
    return made instanceof JsValue || Reads.inPlace(ops) ? made : JsValue.fromJava(made);
  }

  private static boolean payIfShort(Operations ops, long length) {
    if (length > PlainFormula.SHORT) {
      return false;
    }
    ops.budget().spend(1 + length / MEMBERS_PER_WORK);
    return true;
  }
}
