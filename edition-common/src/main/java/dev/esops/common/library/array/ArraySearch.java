package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.trace.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finding an element: {@code indexOf} by strict equality, {@code includes} by SameValueZero. */
final class ArraySearch {
  private static final JsValue NOT_FOUND = JsValue.of(-1);

  private ArraySearch() {}

  static List<Declaration> members() {
    return List.of(
        method("indexOf", 1, 2009, in -> indexOf(in, /* forwards= */ true)),
        method("lastIndexOf", 1, 2009, in -> indexOf(in, /* forwards= */ false)),
        method("includes", 1, 2016, in -> JsValue.of(includes(in))),
        method("at", 1, 2022, ArraySearch::at));
  }

  private static JsValue at(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    double relative = in.integer(in.arg(0));
    double index = relative < 0 ? length + relative : relative;
    return (index >= 0 && index < length) ? array.get((long) index) : JsValue.UNDEFINED;
  }

  private static boolean includes(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    if (length == 0) {
      return false;
    }
    long from = in.relative(in.arg(1), length);
    ArrayObject dense = searchable(in, array, length);
    if (dense != null) {
      return DenseSearch.find(in.budget(), dense, in.arg(0), (int) from, 1) >= 0;
    }
    // Apart from NaN the two equalities agree, and the strict one has a shortcut.
    boolean strict = in.takesShortcuts() && DenseSearch.covers(in.arg(0));
    for (long k = from; k < length; k++) {
      JsValue element = array.get(k);
      if (strict
          ? in.ops().strictlyEqual(in.arg(0), element)
          : in.ops().sameValueZero(in.arg(0), element)) {
        return true;
      }
    }
    return false;
  }

  private static JsValue indexOf(BuiltinCall in, boolean forwards) {
    Elements array = Elements.of(in);
    long length = array.length();
    if (length == 0) {
      return NOT_FOUND;
    }
    double n = in.count() > 1 ? in.integer(in.arg(1)) : forwards ? 0 : length - 1;
    double start = n < 0 ? length + n : n;
    // The older steps carry a negative zero from the argument through to the result.
    double zero =
        in.has(LibraryRule.REVISED_ARRAY_STEPS) && !in.has(LibraryRule.NEGATIVE_ZERO_INDEX)
            ? 0.0
            : -0.0;
    double k = forwards ? (start < 0 ? 0 : start) : (start > length - 1 ? length - 1 : start);
    double found = k >= 0 && k < length ? search(in, array, length, (long) k, forwards) : -1;
    return JsValue.of((found == k ? k : found) + zero);
  }

  private static double search(
      BuiltinCall in, Elements array, long length, long from, boolean forwards) {
    int step = forwards ? 1 : -1;
    ArrayObject dense = searchable(in, array, length);
    if (dense != null) {
      return DenseSearch.find(in.budget(), dense, in.arg(0), (int) from, step);
    }
    for (long k = from; k >= 0 && k < length; k += step) {
      JsValue element = array.find(k);
      if (element != null && in.ops().strictlyEqual(in.arg(0), element)) {
        return (double) k;
      }
    }
    if (Reason.isWanted(in.ops())) {
      ArrayReasons.missed(in);
    }
    return -1;
  }

  /** The array, unless converting an argument has changed it or the search needs the steps. */
  private static @Nullable ArrayObject searchable(BuiltinCall in, Elements array, long length) {
    ArrayObject dense = Elements.dense(in, array.object);
    return dense != null && dense.length() == length && DenseSearch.covers(in.arg(0))
        ? dense
        : null;
  }
}
