package dev.esops.common.library;

import dev.esops.JsValue;
import dev.esops.common.LibraryRule;

/** Finding an element: {@code indexOf} by strict equality, {@code includes} by SameValueZero. */
final class ArraySearch {
  private static final JsValue NOT_FOUND = JsValue.of(-1);

  private ArraySearch() {}

  static JsValue call(Invocation in, Elements array) {
    long length = array.length();
    return switch (in.name()) {
      case "at" -> {
        double relative = in.integer(in.arg(0));
        double index = relative < 0 ? length + relative : relative;
        yield (index >= 0 && index < length) ? array.get((long) index) : JsValue.UNDEFINED;
      }
      case "includes" -> JsValue.of(length > 0 && includes(in, array, length));
      default -> length == 0 ? NOT_FOUND : indexOf(in, array, length, in.name().equals("indexOf"));
    };
  }

  private static boolean includes(Invocation in, Elements array, long length) {
    for (long k = in.relative(in.arg(1), length); k < length; k++) {
      if (in.ops().sameValueZero(in.arg(0), array.get(k))) {
        return true;
      }
    }
    return false;
  }

  private static JsValue indexOf(Invocation in, Elements array, long length, boolean forwards) {
    double n = in.count() > 1 ? in.integer(in.arg(1)) : forwards ? 0 : length - 1;
    double start = n < 0 ? length + n : n;
    // The older steps carry a negative zero from the argument through to the result.
    double zero = in.has(LibraryRule.REVISED_ARRAY_STEPS) ? 0.0 : -0.0;
    double k = forwards ? (start < 0 ? 0 : start) : (start > length - 1 ? length - 1 : start);
    for (; k >= 0 && k < length; k += forwards ? 1 : -1) {
      JsValue element = array.find((long) k);
      if (element != null && in.ops().strictlyEqual(in.arg(0), element)) {
        return JsValue.of(k + zero);
      }
    }
    return NOT_FOUND;
  }
}
