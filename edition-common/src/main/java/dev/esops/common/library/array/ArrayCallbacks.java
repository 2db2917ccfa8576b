package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The array methods that call a function for each element. */
final class ArrayCallbacks {
  /** How many elements {@code filter} makes room for at first. */
  private static final int FIRST_ROOM = 12;

  private static final JsValue[] SMALL_INDICES = new JsValue[128];

  static {
    for (int i = 0; i < SMALL_INDICES.length; i++) {
      SMALL_INDICES[i] = JsValue.of(i);
    }
  }

  private final BuiltinCall in;
  private final Elements array;
  private final long length;
  private final JsFunction callback;

  private ArrayCallbacks(BuiltinCall in) {
    this.in = in;
    this.array = Elements.of(in);
    this.length = array.length();
    this.callback = in.function(0);
  }

  static List<Declaration> members() {
    return List.of(
        method("every", 1, 2009, in -> JsValue.of(!new ArrayCallbacks(in).anyGives(false))),
        method("some", 1, 2009, in -> JsValue.of(new ArrayCallbacks(in).anyGives(true))),
        method("forEach", 1, 2009, in -> new ArrayCallbacks(in).forEach()),
        method("map", 1, 2009, in -> new ArrayCallbacks(in).map()),
        method("filter", 1, 2009, in -> new ArrayCallbacks(in).filter()),
        method("reduce", 1, 2009, in -> new ArrayCallbacks(in).reduce(true)),
        method("reduceRight", 1, 2009, in -> new ArrayCallbacks(in).reduce(false)),
        method("find", 1, 2015, in -> new ArrayCallbacks(in).find(true)),
        method("findIndex", 1, 2015, in -> new ArrayCallbacks(in).findIndex(true)),
        method("findLast", 1, 2023, in -> new ArrayCallbacks(in).find(false)),
        method("findLastIndex", 1, 2023, in -> new ArrayCallbacks(in).findIndex(false)));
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
        if (kept == 0) {
          result.expect(Math.min(length - k, FIRST_ROOM));
        }
        result.add(kept++, element);
      }
    }
    return result.object;
  }

  private JsValue find(boolean forwards) {
    return search(forwards, /* wantsIndex= */ false);
  }

  private JsValue findIndex(boolean forwards) {
    return search(forwards, /* wantsIndex= */ true);
  }

  private JsValue search(boolean forwards, boolean wantsIndex) {
    for (long i = 0; i < length; i++) {
      long k = forwards ? i : length - 1 - i;
      JsValue element = array.get(k);
      if (test(element, k)) {
        return wantsIndex ? number(k) : element;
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
                    in.ops(), JsValue.UNDEFINED, total, element, number(k), array.object);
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
    return callback.call(in.ops(), in.arg(1), element, number(index), array.object);
  }

  private static JsValue number(long index) {
    return index < SMALL_INDICES.length ? SMALL_INDICES[(int) index] : JsValue.of((double) index);
  }
}
