package dev.esops;

import dev.esops.interop.JavaView;
import dev.esops.spi.Budget;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies a JavaScript value into plain Java ones. It keeps cycles, and uses no recursion. */
final class JavaResults {
  private final Operations ops;
  private final Map<JsObject, Object> copies = new HashMap<>();
  private final Deque<Runnable> unfilled = new ArrayDeque<>();

  private JavaResults(Operations ops) {
    this.ops = ops;
  }

  static @Nullable Object of(Operations ops, JsValue value) {
    if (!(value instanceof JsObject object)) {
      return primitive(value);
    }
    JavaResults results = new JavaResults(ops.begin());
    Object result = results.copy(object);
    while (!results.unfilled.isEmpty()) {
      results.unfilled.remove().run();
    }
    return result;
  }

  private static @Nullable Object primitive(JsValue value) {
    if (value instanceof JsBoolean truth) {
      return truth.value();
    }
    if (value instanceof JsNumber number) {
      return number.value();
    }
    if (value instanceof JsString string) {
      return string.value();
    }
    if (value instanceof JsBigInt big) {
      return big.value();
    }
    return value.isNull() ? null : value;
  }

  private @Nullable Object member(JsValue value) {
    ops.budget().spend(1);
    ops.budget().allocate(Budget.OBJECT_BYTES);
    return value instanceof JsObject object
        ? copies.computeIfAbsent(object, this::shell)
        : primitive(value);
  }

  private Object copy(JsObject object) {
    return copies.computeIfAbsent(object, this::shell);
  }

  /** The Java object that stands for {@code object}; a list or map is filled later. */
  private Object shell(JsObject object) {
    if (object instanceof JavaView view) {
      return view.origin();
    }
    if (object.className().equals("Array")) {
      List<@Nullable Object> list = new ArrayList<>();
      unfilled.add(() -> fill(list, object));
      return list;
    }
    if (object.className().equals("Date")
        && object.internalValue() instanceof JsNumber time
        && !Double.isNaN(time.value())) {
      return Instant.ofEpochMilli((long) time.value());
    }
    if (object.getClass() != JsObject.class) {
      return object;
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    unfilled.add(() -> fill(map, object));
    return map;
  }

  private void fill(List<@Nullable Object> list, JsObject array) {
    long length = ops.toUint32(array.get(ops, "length"));
    for (long i = 0; i < length; i++) {
      list.add(member(array.get(ops, i)));
    }
  }

  private void fill(Map<String, @Nullable Object> map, JsObject object) {
    for (PropertyKey key : object.ownKeys()) {
      PropertyDescriptor property = object.getOwnProperty(key);
      if (key instanceof JsString name && property != null && property.isEnumerable()) {
        map.put(name.value(), member(object.get(ops, key)));
      }
    }
  }
}
