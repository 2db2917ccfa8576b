package dev.esops.common.library;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;

/** An array as a string, which is how it takes part in most conversions. */
final class ArrayText {
  private static final JsString JOIN = JsValue.of("join");

  private ArrayText() {}

  static JsValue call(Invocation in, Elements array) {
    if (!in.name().equals("join")
        && in.has(LibraryRule.ARRAY_ONLY_TO_STRING)
        && !Elements.isArray(array.object)) {
      throw in.wrongReceiver("Array");
    }
    if (in.name().equals("toString") && in.has(LibraryRule.TO_STRING_CALLS_JOIN)) {
      return array.object.get(in.ops(), JOIN) instanceof JsFunction join
          ? join.call(in.ops(), array.object)
          : ObjectMethods.describe(in, array.object);
    }
    long length = array.length();
    boolean omitted =
        in.has(LibraryRule.UNDEFINED_MEANS_OMITTED) ? in.arg(0).isUndefined() : in.count() == 0;
    String separator = (omitted || !in.name().equals("join")) ? "," : in.ops().toString(in.arg(0));
    // By the text, joining an array that contains itself never ends. Engines give "" for the inner.
    if (in.realm().isBeingJoined(array.object)) {
      return JsValue.of("");
    }
    return length == 1 ? element(in, array, 0) : join(in, array, length, separator);
  }

  private static JsString join(Invocation in, Elements array, long length, String separator) {
    in.budget()
        .checkStringLength(
            (long) Math.min((double) (length - 1) * separator.length(), Long.MAX_VALUE / 2.0));
    StringBuilder text = new StringBuilder();
    for (long k = 0; k < length; k++) {
      JsString element = element(in, array, k);
      long added = (long) separator.length() + element.length();
      in.budget().checkStringLength(text.length() + (k > 0 ? added : element.length()));
      // Charged as it grows, since an element's toString may start another join meanwhile.
      in.budget().allocate(2 * added);
      text.append(k > 0 ? separator : "").append(element.value());
    }
    return in.string(text.toString());
  }

  private static JsString element(Invocation in, Elements array, long index) {
    JsValue element = array.get(index);
    if (element.isNullish()) {
      return JsValue.of("");
    }
    boolean locale = in.name().equals("toLocaleString");
    if (!element.isObject() && !locale) {
      return in.ops().toJsString(element);
    }
    in.realm().beingJoined().add(array.object);
    try {
      return in.ops().toJsString(locale ? ObjectMethods.invoke(in, element, in.name()) : element);
    } finally {
      in.realm().beingJoined().remove(array.object);
    }
  }
}
