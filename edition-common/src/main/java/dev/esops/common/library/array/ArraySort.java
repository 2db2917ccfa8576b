package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.IntegerIndexed;
import dev.esops.spi.Budget;
import dev.esops.trace.Reason;
import java.util.ArrayList;
import java.util.List;

/** {@code sort} and {@code toSorted}. */
final class ArraySort {
  private static final int KEYED_BYTES = 24;

  private static final int NUMBER_BYTES = 24;

  /** Beyond this many, the keys are unlikely to be in the processor's cache. */
  private static final int CACHED = 1 << 14;

  /** An element with its string, which for a primitive need be found only once. */
  private record Keyed(JsValue value, JsString key) {}

  private ArraySort() {}

  static List<Declaration> members() {
    return List.of(
        method("sort", 1, 1997, ArraySort::sort), method("toSorted", 1, 2023, ArraySort::toSorted));
  }

  private static JsValue sort(BuiltinCall in) {
    if (in.has(LibraryRule.REVISED_ARRAY_STEPS)
        && !in.has(LibraryRule.SORT_CHECKS_COMPARATOR_LATE)
        && !in.arg(0).isUndefined()) {
      in.function(0);
    }
    Elements array = Elements.of(in);
    long length = array.length();
    List<JsValue> items = new ArrayList<>();
    long present = 0;
    for (long k = 0; k < length; k++) {
      JsValue element = array.find(k);
      if (element != null) {
        present++;
        collect(in, items, element);
      }
    }
    JsValue[] sorted = sorted(in, items);
    for (long k = 0; k < length; k++) {
      array.put(k, k < sorted.length ? sorted[(int) k] : k < present ? JsValue.UNDEFINED : null);
    }
    return array.object;
  }

  private static JsValue toSorted(BuiltinCall in) {
    if (!in.arg(0).isUndefined()) {
      in.function(0);
    }
    Elements array = Elements.of(in);
    long length = array.length();
    Elements copy = array.newCopy(length);
    List<JsValue> items = new ArrayList<>();
    for (long k = 0; k < length; k++) {
      collect(in, items, array.get(k));
    }
    JsValue[] sorted = sorted(in, items);
    for (long k = 0; k < length; k++) {
      copy.add(k, k < sorted.length ? sorted[(int) k] : JsValue.UNDEFINED);
    }
    return copy.object;
  }

  /** Undefined goes last without being compared, so it is left out. */
  private static void collect(BuiltinCall in, List<JsValue> items, JsValue element) {
    if (!element.isUndefined()) {
      // A number may have been boxed just now.
      in.budget().allocate(2 * Long.BYTES + (element.isNumber() ? NUMBER_BYTES : 0), items);
      items.add(element);
    }
  }

  private static JsValue[] sorted(BuiltinCall in, List<JsValue> items) {
    JsValue[] values = items.toArray(new JsValue[0]);
    if (in.arg(0).isUndefined() && in.takesShortcuts() && areStringsOrNumbers(values)) {
      sortByKeys(in, values);
    } else {
      new StableSort<JsValue>(in.budget(), (x, y) -> goesBefore(in, x, y)).sort(values);
    }
    if (in.arg(0).isUndefined() && Reason.isWanted(in.ops())) {
      ArrayReasons.sortedAsText(in, values);
    }
    return values;
  }

  private static boolean areStringsOrNumbers(JsValue[] values) {
    for (JsValue value : values) {
      if (!value.isString() && !value.isNumber()) {
        return false;
      }
    }
    return true;
  }

  private static void sortByKeys(BuiltinCall in, JsValue[] values) {
    Budget budget = in.budget();
    Keyed[] keyed = new Keyed[values.length];
    for (int i = 0; i < values.length; i++) {
      keyed[i] = new Keyed(values[i], in.toJsString(values[i]));
      budget.allocate(KEYED_BYTES + (values[i].isString() ? 0 : 2 * Budget.OBJECT_BYTES), keyed);
    }
    int workOfFetching = values.length > CACHED ? 1 : 0;
    new StableSort<Keyed>(
            budget,
            (x, y) -> {
              budget.spend(
                  workOfFetching
                      + Math.min(x.key.length(), y.key.length()) / Budget.BULK_CHARACTERS_PER_WORK);
              return x.key.compareTo(y.key) < 0;
            })
        .sort(keyed);
    for (int i = 0; i < values.length; i++) {
      values[i] = keyed[i].value;
    }
  }

  private static boolean goesBefore(BuiltinCall in, JsValue x, JsValue y) {
    Operations ops = in.ops();
    if (!in.arg(0).isUndefined()) {
      JsValue order = Perform.call(ops, in.function(0), JsValue.UNDEFINED, x, y);
      if (order.isBoolean() && Reason.isWanted(ops)) {
        ArrayReasons.comparedByBoolean(in);
      }
      boolean before = in.toNumber(order) < 0;
      if (in.isOnTypedArray() && !in.has(LibraryRule.SET_AND_SORT_OUTLAST_DETACHMENT)) {
        ((IntegerIndexed) in.self()).requireInBounds(ops);
      }
      return before;
    }
    return ops.lessThan(ops.toJsString(x), ops.toJsString(y)) == LessThan.TRUE;
  }
}
