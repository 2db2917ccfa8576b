package dev.esops.common.library.array;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.interop.JavaFunction;
import dev.esops.interop.JavaView;
import dev.esops.spi.Budget;
import java.util.List;

/** Looks through a dense array with a loop for each kind of value, and pays by the stretch. */
final class DenseSearch {
  /** Beyond this length the elements are unlikely to be in the processor's cache. */
  private static final int CACHED = 1 << 16;

  private static final int VALUES_PER_WORK = 16;
  private static final int LENGTHS_PER_WORK = 8;
  private static final int STRINGS_PER_WORK = 5;
  private static final int UNCACHED_PER_WORK = 2;

  /** Comparing strings up to this length is part of the cost of looking at one. */
  private static final int SHORT_STRING = 32;

  /** What {@link #findText} gives where an element might be read as a string. */
  static final int UNKNOWN = -2;

  private DenseSearch() {}

  /**
   * Whether {@code ===} and SameValueZero both come to {@code equals} or {@code ==} on this value,
   * so that no hole matches it either.
   */
  static boolean covers(JsValue sought) {
    return sought instanceof JsNumber number
        ? !Double.isNaN(number.value())
        : !(sought.isUndefined() || sought.isBigInt() || sought instanceof JsFunction);
  }

  /** The first match from {@code from} on, going by {@code step}; or -1. */
  static int find(Budget budget, ArrayObject array, JsValue sought, int from, int step) {
    int length = (int) array.length();
    int count = step > 0 ? length - from : from + 1;
    int passed =
        sought instanceof JsNumber number
            ? passNumbers(array, number.value(), from, step, count)
            : sought instanceof JsString text
                ? passStrings(budget, array, text, from, step, count)
                : passOthers(array, sought, from, step, count);
    budget.spend(
        1
            + passed
                / (length > CACHED
                    ? UNCACHED_PER_WORK
                    : sought.isString() ? LENGTHS_PER_WORK : VALUES_PER_WORK));
    return passed < count ? from + passed * step : -1;
  }

  /** The same for a string in a Java list, whose own strings need no wrapping. */
  static int find(Operations ops, List<?> list, JsString sought, int from, int step) {
    Budget budget = ops.budget();
    String text = sought.value();
    int work = 1 + text.length() / Budget.BULK_CHARACTERS_PER_WORK;
    for (int at = from; at >= 0 && at < list.size(); at += step) {
      budget.spend(work);
      Object element = list.get(at);
      if (element instanceof String other
          ? text.equals(other)
          : sought.equals(ops.fromJava(element))) {
        return at;
      }
    }
    return -1;
  }

  /** The first place of a short string in a short array or Java list, or -1. It charges nothing. */
  static int findText(Object elements, String sought) {
    if (elements instanceof ArrayObject array) {
      for (int at = 0; at < array.length(); at++) {
        if (array.element(at) instanceof JsString text
            && text.length() == sought.length()
            && sought.equals(text.value())) {
          return at;
        }
      }
      return -1;
    }
    List<?> list = (List<?>) elements;
    for (int at = 0; at < list.size(); at++) {
      if (!(list.get(at) instanceof String text)) {
        return UNKNOWN;
      }
      if (sought.equals(text)) {
        return at;
      }
    }
    return -1;
  }

  private static int passNumbers(ArrayObject array, double sought, int from, int step, int count) {
    int passed = 0;
    for (int at = from; passed < count; passed++, at += step) {
      if (array.element(at) instanceof JsNumber number && number.value() == sought) {
        break;
      }
    }
    return passed;
  }

  private static int passStrings(
      Budget budget, ArrayObject array, JsString sought, int from, int step, int count) {
    int length = sought.length();
    int passed = 0;
    int compared = 0;
    for (int at = from; passed < count; passed++, at += step) {
      if (array.element(at) instanceof JsString text && text.length() == length) {
        if (length > SHORT_STRING) {
          budget.spend(1 + length / Budget.BULK_CHARACTERS_PER_WORK);
        }
        compared++;
        if (text.equals(sought)) {
          break;
        }
      }
    }
    budget.spend(compared / STRINGS_PER_WORK);
    return passed;
  }

  @SuppressWarnings("ReferenceEquality") // Only views are equal without being the same.
  private static int passOthers(ArrayObject array, JsValue sought, int from, int step, int count) {
    boolean view = sought instanceof JavaView || sought instanceof JavaFunction;
    int passed = 0;
    for (int at = from; passed < count; passed++, at += step) {
      JsValue element = array.element(at);
      if (element == sought || (view && sought.equals(element))) {
        break;
      }
    }
    return passed;
  }
}
