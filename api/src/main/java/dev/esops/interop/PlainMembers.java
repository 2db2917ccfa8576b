package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyTable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an ordinary object or Java map held at one moment, in the order of its keys, where each
 * property is an enumerable value under a name. Reading it needs no keys, descriptors or lookups.
 */
public final class PlainMembers {
  /** Each name, followed by its value, which is converted only when it is asked for. */
  private final @Nullable Object[] entries;

  /** What the values are members of; null if they need no converting. */
  private final @Nullable MapView view;

  private PlainMembers(@Nullable Object[] entries, @Nullable MapView view) {
    this.entries = entries;
    this.view = view;
  }

  /** Null if the object has to be read the general way. */
  public static @Nullable PlainMembers of(JsObject object) {
    @Nullable Object[] entries = null;
    MapView view = object instanceof MapView map ? map : null;
    if (view != null) {
      entries = view.isChanged() ? null : entriesOf(view.map);
    } else if (object.getClass() == JsObject.class) {
      PropertyTable table = Internals.ACCESS.trustedTable(object);
      entries = table == null ? new Object[0] : table.plainEntries();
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
    return view != null ? view.read(member) : JsValue.fromJava(member);
  }

  private static @Nullable Object @Nullable [] entriesOf(Map<?, ?> map) {
    @Nullable Object[] entries = new Object[2 * map.size()];
    int end = 0;
    // A concurrent map may not keep to the size that it gave.
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object name = entry.getKey();
      if (end == entries.length || !PropertyTable.isOrderedByAge(name)) {
        return null;
      }
      entries[end++] = name;
      entries[end++] = entry.getValue();
    }
    return end == entries.length ? entries : null;
  }
}
