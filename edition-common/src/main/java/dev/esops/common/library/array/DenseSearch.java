package dev.esops.common.library.array;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.ArrayObject;
import dev.esops.interop.JavaData;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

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

  /** The element, unless reading it would make a number. */
  private static @Nullable JsValue boxed(ArrayObject array, int at) {
    return array.hasValueAt(at) ? array.valueAt(at) : null;
  }

  private static int passNumbers(ArrayObject array, double sought, int from, int step, int count) {
    int passed = 0;
    for (int at = from; passed < count; passed++, at += step) {
      if (array.hasNumberAt(at)
          ? array.numberAt(at) == sought
          : boxed(array, at) instanceof JsNumber number && number.value() == sought) {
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
      if (boxed(array, at) instanceof JsString text && text.length() == length) {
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
    boolean view = JavaData.originOf(sought) != null;
    int passed = 0;
    for (int at = from; passed < count; passed++, at += step) {
      JsValue element = boxed(array, at);
      if (element == sought || (view && sought.equals(element))) {
        break;
      }
    }
    return passed;
  }
}
