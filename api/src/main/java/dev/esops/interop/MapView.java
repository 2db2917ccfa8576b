package dev.esops.interop;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.PropertyTable;
import dev.esops.spi.Intrinsic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Java map with string keys as a read-only object. */
public final class MapView extends JavaView {
  final Map<?, ?> map;
  final JavaValues values;

  MapView(Object origin, Map<?, ?> map, JavaValues values) {
    super(origin, Intrinsic.OBJECT_PROTOTYPE);
    this.map = map;
    this.values = values;
  }

  /** What a map holds under a name, as it is. Null may mean a null, or nothing. */
  public static @Nullable Object peek(Map<?, ?> map, String name) {
    try {
      return map.get(name);
    } catch (ClassCastException sortedByAnotherClass) {
      return null;
    }
  }

  /** The map, unless adapters apply to what is in it. */
  public @Nullable Map<?, ?> unadapted() {
    return values == JavaValues.PLAIN ? map : null;
  }

  /** Whether the map has something other than null under this name. */
  public boolean holds(String name) {
    return peek(map, name) != null;
  }

  /** The value of an own property, or null. */
  public @Nullable JsValue own(String name) {
    Object value = peek(map, name);
    return value != null ? values.convert(value) : nullOrNothing(map, name);
  }

  /** For a name that {@link #peek} found nothing under: the value null, or else Java's. */
  public static @Nullable JsValue nullOrNothing(Map<?, ?> map, String name) {
    if (map.isEmpty()) {
      return null;
    }
    // A map keyed by something else would otherwise look empty instead of being refused.
    name(map.keySet().iterator().next());
    return map.containsKey(name) ? NULL : null;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    if (!(key instanceof JsString name)) {
      return null;
    }
    Object value = peek(map, name.value());
    return value != null || nullOrNothing(map, name.value()) != null
        ? values.describe(value)
        : null;
  }

  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    for (Object key : map.keySet()) {
      keys.add(name(key));
    }
    PropertyTable.sort(keys);
    return keys;
  }

  /** The keys in the map's own order, read only as far as they are wanted. */
  public Iterable<PropertyKey> keysAsGiven() {
    return () -> map.keySet().stream().<PropertyKey>map(MapView::name).iterator();
  }

  private static JsString name(@Nullable Object key) {
    if (key instanceof String name) {
      return JsValue.of(name);
    }
    throw new IllegalArgumentException(
        "A Map's keys must be strings, but one is "
            + (key == null ? "null" : "a " + key.getClass().getName()));
  }
}
