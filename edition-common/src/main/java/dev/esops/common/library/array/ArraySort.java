package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.outOfScope;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** {@code sort}: a stable merge sort, since Java's own throws on an inconsistent comparator. */
final class ArraySort<T> {
  /** Halves longer than this are worth one comparison to see whether they are in order already. */
  private static final int WORTH_CHECKING = 16;

  private static final int KEYED_BYTES = 24;

  /** An element with its string, which for a primitive need be found only once. */
  private record Keyed(JsValue value, JsString key) {}

  private final Budget budget;
  private final BiPredicate<T, T> comesAfter;

  private ArraySort(Budget budget, BiPredicate<T, T> comesAfter) {
    this.budget = budget;
    this.comesAfter = comesAfter;
  }

  static List<Declaration> members() {
    return List.of(method("sort", 1, 1997, ArraySort::sort), outOfScope("toSorted", 2023));
  }

  private static JsValue sort(BuiltinCall in) {
    if (in.has(LibraryRule.REVISED_ARRAY_STEPS) && !in.arg(0).isUndefined()) {
      in.function(0);
    }
    Elements array = Elements.of(in);
    long length = array.length();
    List<JsValue> items = new ArrayList<>();
    long present = 0;
    boolean plain = in.arg(0).isUndefined() && in.takesShortcuts();
    for (long k = 0; k < length; k++) {
      JsValue element = array.find(k);
      present += element == null ? 0 : 1;
      if (element != null && !element.isUndefined()) {
        in.budget().allocate(2 * Long.BYTES, items);
        items.add(element);
        plain &= element.isString() || element.isNumber();
      }
    }
    JsValue[] sorted = items.toArray(new JsValue[0]);
    if (plain) {
      sortByKeys(in, sorted);
    } else {
      new ArraySort<JsValue>(in.budget(), (x, y) -> comesAfter(in, x, y)).sort(sorted);
    }
    for (long k = 0; k < length; k++) {
      array.put(k, k < items.size() ? sorted[(int) k] : k < present ? JsValue.UNDEFINED : null);
    }
    return array.object;
  }

  private static void sortByKeys(BuiltinCall in, JsValue[] values) {
    Budget budget = in.budget();
    Keyed[] keyed = new Keyed[values.length];
    for (int i = 0; i < values.length; i++) {
      keyed[i] = new Keyed(values[i], in.toJsString(values[i]));
      budget.allocate(KEYED_BYTES + (values[i].isString() ? 0 : 2 * Budget.OBJECT_BYTES), keyed);
    }
    new ArraySort<Keyed>(
            budget,
            (x, y) -> {
              budget.spend(
                  Math.min(x.key.length(), y.key.length()) / Budget.BULK_CHARACTERS_PER_WORK);
              return x.key.compareTo(y.key) > 0;
            })
        .sort(keyed);
    for (int i = 0; i < values.length; i++) {
      values[i] = keyed[i].value;
    }
  }

  private static boolean comesAfter(BuiltinCall in, JsValue x, JsValue y) {
    Operations ops = in.ops();
    if (!in.arg(0).isUndefined()) {
      return in.toNumber(in.function(0).call(ops, JsValue.UNDEFINED, x, y)) > 0;
    }
    JsString first = ops.toJsString(x);
    return ops.lessThan(ops.toJsString(y), first) == LessThan.TRUE;
  }

  private void sort(T[] items) {
    mergeSort(items.clone(), items, 0, items.length);
  }

  /** Sorts a range into {@code target}. Both arrays start with the same elements there. */
  private void mergeSort(T[] scratch, T[] target, int start, int end) {
    if (end - start < 2) {
      return;
    }
    int middle = (start + end) >>> 1;
    mergeSort(target, scratch, start, middle);
    mergeSort(target, scratch, middle, end);
    int k = start;
    int left = start;
    int right = middle;
    if (middle - start <= WORTH_CHECKING || comesAfter.test(scratch[middle - 1], scratch[middle])) {
      while (left < middle && right < end) {
        budget.spend(1);
        target[k++] = scratch[comesAfter.test(scratch[left], scratch[right]) ? right++ : left++];
      }
    }
    System.arraycopy(scratch, left, target, k, middle - left);
    System.arraycopy(scratch, right, target, k + middle - left, end - right);
  }
}
