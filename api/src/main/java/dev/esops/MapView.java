package dev.esops;

import dev.esops.spi.Intrinsic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Java map with string keys as a read-only object. */
final class MapView extends JavaView {
  private final Map<?, ?> map;
  private final JavaValues values;

  MapView(Object origin, Map<?, ?> map, JavaValues values) {
    super(origin, Intrinsic.OBJECT_PROTOTYPE);
    this.map = map;
    this.values = values;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    if (!(key instanceof JsString name) || map.isEmpty()) {
      return null;
    }
    Object value;
    try {
      value = map.get(name.value());
    } catch (ClassCastException sortedByAnotherClass) {
      value = null;
    }
    if (value != null) {
      return element(values.convert(value));
    }
    // A map keyed by something else would otherwise look empty instead of being refused.
    name(map.keySet().iterator().next());
    return map.containsKey(name.value()) ? element(NULL) : null;
  }

  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    previewKeys().forEach(keys::add);
    keys.sort(Comparator.comparingLong(JsObject::rank));
    return keys;
  }

  @Override
  Iterable<JsString> previewKeys() {
    return () -> map.keySet().stream().map(MapView::name).iterator();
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
