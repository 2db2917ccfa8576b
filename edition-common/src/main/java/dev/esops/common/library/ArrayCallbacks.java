package dev.esops.common.library;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/** The array methods that call a function for each element. */
final class ArrayCallbacks {
  private final Invocation in;
  private final Elements array;
  private final long length;
  private final JsFunction callback;

  private ArrayCallbacks(Invocation in, Elements array) {
    this.in = in;
    this.array = array;
    this.length = array.length();
    this.callback = in.function(0);
  }

  static JsValue call(Invocation in, Elements array) {
    ArrayCallbacks walk = new ArrayCallbacks(in, array);
    return switch (in.name()) {
      case "every" -> JsValue.of(!walk.anyGives(false));
      case "some" -> JsValue.of(walk.anyGives(true));
      case "forEach" -> walk.forEach();
      case "map" -> walk.map();
      case "filter" -> walk.filter();
      case "find", "findIndex" -> walk.find(in.name().equals("findIndex"));
      case "reduce", "reduceRight" -> walk.reduce(in.name().equals("reduce"));
      default -> throw in.unknown();
    };
  }

  private boolean anyGives(boolean answer) {
    for (long k = 0; k < length; k++) {
      JsValue element = array.find(k);
      if (element != null && test(element, k) == answer) {
        return true;
      }
    }
    return false;
  }

  private JsValue forEach() {
    for (long k = 0; k < length; k++) {
      visit(k);
    }
    return JsValue.UNDEFINED;
  }

  private JsValue map() {
    Elements result = array.newOfSameKind(length);
    for (long k = 0; k < length; k++) {
      result.add(k, visit(k));
    }
    return result.object;
  }

  private JsValue filter() {
    Elements result = array.newOfSameKind(0);
    long kept = 0;
    for (long k = 0; k < length; k++) {
      JsValue element = array.find(k);
      if (element != null && test(element, k)) {
        result.add(kept++, element);
      }
    }
    return result.object;
  }

  private JsValue find(boolean wantsIndex) {
    for (long k = 0; k < length; k++) {
      JsValue element = array.get(k);
      if (test(element, k)) {
        return wantsIndex ? JsValue.of((double) k) : element;
      }
    }
    return wantsIndex ? JsValue.of(-1) : JsValue.UNDEFINED;
  }

  private JsValue reduce(boolean forwards) {
    JsValue total = in.count() > 1 ? in.arg(1) : null;
    for (long i = 0; i < length; i++) {
      long k = forwards ? i : length - 1 - i;
      JsValue element = array.find(k);
      if (element != null) {
        total =
            total == null
                ? element
                : callback.call(
                    in.ops(),
                    JsValue.UNDEFINED,
                    total,
                    element,
                    JsValue.of((double) k),
                    array.object);
      }
    }
    if (total == null) {
      throw in.typeError(in.name() + " needs an element or an initial value");
    }
    return total;
  }

  /** The callback's result, or null for a hole. */
  private @Nullable JsValue visit(long index) {
    JsValue element = array.find(index);
    return element == null ? null : apply(element, index);
  }

  private boolean test(JsValue element, long index) {
    return in.ops().toBoolean(apply(element, index));
  }

  private JsValue apply(JsValue element, long index) {
    return callback.call(in.ops(), in.arg(1), element, JsValue.of((double) index), array.object);
  }
}
