package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.internal.KeyOrder;
import dev.esops.internal.Slots;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * What an ordinary object, Java map or record held at one moment, in the order of its keys, where
 * each property is an enumerable value under a name. Reading it needs no keys, descriptors or
 * lookups.
 */
public final class PlainMembers {
  /** Each name, followed by its value, which is converted only when it is asked for. */
  private final @Nullable Object[] entries;

  /** What the values are members of; null if they need no converting. */
  private final @Nullable JavaView view;

  private PlainMembers(@Nullable Object[] entries, @Nullable JavaView view) {
    this.entries = entries;
    this.view = view;
  }

  /** Null if the object has to be read the general way. */
  public static @Nullable PlainMembers of(JsObject object) {
    @Nullable Object[] entries = null;
    JavaView view = object instanceof JavaView given && !given.isChanged() ? given : null;
    if (view instanceof MapView map && !(map.map instanceof Properties)) {
      entries = entriesOf(map.map);
    } else if (view instanceof ObjectView record && !record.type.isAllowed) {
      entries = entriesOf(record);
    } else if (object.getClass() == JsObject.class) {
      entries = Slots.plainEntries(object);
    }
    return entries == null ? null : new PlainMembers(entries, view);
  }

  public int size() {
    return entries.length / 2;
  }

  public String name(int position) {
    return (String) Objects.requireNonNull(entries[2 * position]);
  }

  public JsValue value(int position) {
    Object member = entries[2 * position + 1];
    return view != null ? view.read(member, JsValue.of(name(position))) : JsValue.fromJava(member);
  }

  private static @Nullable Object[] entriesOf(ObjectView record) {
    @Nullable Object[] entries = new Object[2 * record.type.components.size()];
    int end = 0;
    for (Map.Entry<String, MethodHandle> component : record.type.components.entrySet()) {
      entries[end++] = component.getKey();
      entries[end++] = record.call(component.getValue());
    }
    return entries;
  }

  private static @Nullable Object @Nullable [] entriesOf(Map<?, ?> map) {
    // A synchronized map makes the array under its lock, which its iterator does not take.
    Object[] pairs = map.entrySet().toArray();
    @Nullable Object[] entries = new Object[2 * pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) pairs[i];
      if (!KeyOrder.isByAge(entry.getKey())) {
        return null;
      }
      entries[2 * i] = entry.getKey();
      entries[2 * i + 1] = entry.getValue();
    }
    return entries;
  }
}
