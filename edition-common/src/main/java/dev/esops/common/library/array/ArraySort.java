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
import java.util.ArrayList;
import java.util.List;

/** {@code sort}: a stable merge sort, since Java's own throws on an inconsistent comparator. */
final class ArraySort {
  private ArraySort() {}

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
    for (long k = 0; k < length; k++) {
      JsValue element = array.find(k);
      if (element != null) {
        in.budget().allocate(2 * Long.BYTES);
        items.add(element);
      }
    }
    JsValue[] sorted = items.toArray(new JsValue[0]);
    mergeSort(in, sorted.clone(), sorted, 0, sorted.length);
    for (long k = 0; k < length; k++) {
      array.put(k, k < sorted.length ? sorted[(int) k] : null);
    }
    return array.object;
  }

  /** Sorts a range into {@code target}. Both arrays start with the same elements there. */
  private static void mergeSort(
      BuiltinCall in, JsValue[] scratch, JsValue[] target, int start, int end) {
    if (end - start < 2) {
      return;
    }
    int middle = (start + end) >>> 1;
    mergeSort(in, target, scratch, start, middle);
    mergeSort(in, target, scratch, middle, end);
    for (int k = start, left = start, right = middle; k < end; k++) {
      boolean takeRight =
          left == middle || (right < end && comesAfter(in, scratch[left], scratch[right]));
      target[k] = scratch[takeRight ? right++ : left++];
    }
  }

  private static boolean comesAfter(BuiltinCall in, JsValue x, JsValue y) {
    Operations ops = in.ops();
    in.budget().spend(2);
    if (x.isUndefined() || y.isUndefined()) {
      return !y.isUndefined();
    }
    if (!in.arg(0).isUndefined()) {
      return ops.toNumber(in.function(0).call(ops, JsValue.UNDEFINED, x, y)) > 0;
    }
    JsString first = ops.toJsString(x);
    return ops.lessThan(ops.toJsString(y), first) == LessThan.TRUE;
  }
}
