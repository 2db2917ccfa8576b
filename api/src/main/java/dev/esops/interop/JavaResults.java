package dev.esops.interop;

import dev.esops.JsBigInt;
import dev.esops.JsBoolean;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyTable;
import dev.esops.spi.Budget;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies a JavaScript value into plain Java ones. It keeps cycles, and uses no recursion. */
public final class JavaResults {
  /** Up to this many objects are searched one by one. */
  private static final int SCANNED = 8;

  /** Room for more elements than this is made only as they are paid for. */
  private static final int MOST_PRESIZED = 1024;

  private static final JsString LENGTH = JsValue.of("length");

  /** An object and the list or map that stands for it, chained in the order they were met. */
  private static final class Pending {
    final JsObject source;
    final Object result;
    @Nullable Pending next;

    Pending(JsObject source, Object result) {
      this.source = source;
      this.result = result;
    }
  }

  private final Operations ops;
  private @Nullable Pending first;
  private @Nullable Pending last;
  private int count;
  private @Nullable Changes changes;
  private @Nullable Map<JsObject, Object> index;

  private JavaResults(Operations ops) {
    this.ops = ops;
  }

  public static @Nullable Object of(Operations ops, JsValue value) {
    if (!(value instanceof JsObject object)) {
      return primitive(value);
    }
    JavaResults results = new JavaResults(ops.begin());
    Object result = results.standIn(object);
    for (Pending pending = results.first; pending != null; pending = pending.next) {
      results.fill(pending);
    }
    return result;
  }

  public static @Nullable Object primitive(JsValue value) {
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
    payForMembers(ops, 1);
    return value instanceof JsObject object ? standIn(object) : primitive(value);
  }

  /** The Java object that stands for {@code object}; a list or map is filled later. */
  private Object standIn(JsObject object) {
    if (object instanceof JavaView view && !isChanged(view)) {
      return view.origin();
    }
    if (object instanceof JavaFunction function) {
      return function.origin();
    }
    Object known = find(object);
    if (known != null) {
      return known;
    }
    if (object.getClass() == JsObject.class) {
      PropertyTable table = Internals.ACCESS.trustedTable(object);
      int expected = table == null ? 0 : Math.min(table.sizeAtMost(), MOST_PRESIZED);
      return remember(object, newMap(expected));
    }
    if (object.className().equals("Array")) {
      return remember(object, new ArrayList<>(0));
    }
    if (object instanceof JavaView && !(object instanceof DateView)) {
      return remember(object, new LinkedHashMap<>());
    }
    if (object.className().equals("Date")
        && object.internalValue() instanceof JsNumber time
        && !Double.isNaN(time.value())) {
      return Instant.ofEpochMilli((long) time.value());
    }
    return object;
  }

  private boolean isChanged(JavaView view) {
    if (!Changes.arePossibleIn(view)) {
      return false;
    }
    if (changes == null) {
      changes = new Changes(ops.budget());
    }
    return changes.reach(view);
  }

  /** A member of a changed Java object. One that the script has left alone stays as it was. */
  private @Nullable Object member(JavaView holder, PropertyKey key) {
    Object given = holder.untouchedMember(key);
    if (given == null) {
      return member(holder.get(ops, key));
    }
    JavaView inner = Changes.viewOf(holder, given);
    if (inner != null && isChanged(inner)) {
      return member(inner);
    }
    payForMembers(ops, 1);
    return given == JsValue.NULL ? null : given;
  }

  /** A map with room for this many members. */
  public static Map<String, @Nullable Object> newMap(int members) {
    return new LinkedHashMap<>((4 * members + 2) / 3);
  }

  public static void payForMembers(Operations ops, int count) {
    Budget budget = ops.budget();
    budget.spend(count);
    budget.allocate((long) count * Budget.OBJECT_BYTES);
  }

  private @Nullable Object find(JsObject object) {
    if (index != null) {
      return index.get(object);
    }
    for (Pending pending = first; pending != null; pending = pending.next) {
      if (pending.source.equals(object)) {
        return pending.result;
      }
    }
    return null;
  }

  private Object remember(JsObject source, Object result) {
    Pending added = new Pending(source, result);
    if (last == null) {
      first = added;
    } else {
      last.next = added;
    }
    last = added;
    if (index != null) {
      index.put(source, result);
    } else if (++count > SCANNED) {
      index = new HashMap<>();
      for (Pending pending = first; pending != null; pending = pending.next) {
        index.put(pending.source, pending.result);
      }
    }
    return result;
  }

  @SuppressWarnings("unchecked") // Made in standIn, and still empty.
  private void fill(Pending pending) {
    if (pending.result instanceof ArrayList) {
      fill((ArrayList<@Nullable Object>) pending.result, pending.source);
    } else {
      fill((Map<String, @Nullable Object>) pending.result, pending.source);
    }
  }

  @SuppressWarnings("NonApiType") // For ensureCapacity.
  private void fill(ArrayList<@Nullable Object> list, JsObject array) {
    long length = ops.toUint32(array.get(ops, LENGTH));
    list.ensureCapacity((int) Math.min(length, MOST_PRESIZED));
    for (long i = 0; i < length; i++) {
      list.add(
          array instanceof JavaView view
              ? member(view, PropertyKey.of(i))
              : member(array.get(ops, i)));
    }
  }

  private void fill(Map<String, @Nullable Object> map, JsObject object) {
    if (object instanceof JavaView view) {
      for (PropertyKey key : view.ownKeys()) {
        PropertyDescriptor property = JavaView.attributesOf(view, key);
        if (key instanceof JsString name && property != null && property.isEnumerable()) {
          map.put(name.value(), member(view, key));
        }
      }
      return;
    }
    PlainMembers plain = PlainMembers.of(object);
    if (plain != null) {
      for (int i = 0; i < plain.size(); i++) {
        map.put(plain.name(i), member(plain.value(i)));
      }
      return;
    }
    for (PropertyKey key : object.ownKeys()) {
      PropertyDescriptor property = object.getOwnProperty(key);
      if (key instanceof JsString name && property != null && property.isEnumerable()) {
        map.put(
            name.value(), member(property.isAccessor() ? object.get(ops, key) : property.value()));
      }
    }
  }
}
