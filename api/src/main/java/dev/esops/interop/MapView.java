package dev.esops.interop;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyTable;
import dev.esops.spi.Intrinsic;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Java map as an object, whose properties have the {@linkplain MapKeys names of its keys}. */
public final class MapView extends JavaView {
  final Map<?, ?> map;
  final JavaValues values;

  MapView(Object origin, Map<?, ?> map, JavaValues values) {
    super(origin, Intrinsic.OBJECT_PROTOTYPE);
    this.map = map;
    this.values = values;
  }

  /** What a map holds under a string, as it is. Null may mean a null, or nothing. */
  public static @Nullable Object peek(Map<?, ?> map, String name) {
    try {
      return map.get(name);
    } catch (ClassCastException sortedByAnotherClass) {
      return null;
    }
  }

  /** For a name that {@link #peek} found nothing under: the {@link #member}, if there is one. */
  public static @Nullable Object search(Map<?, ?> map, String name) {
    return MapKeys.search(map, name);
  }

  /** The map, if {@code ops} may use its values as they are. */
  public @Nullable Map<?, ?> inPlaceFor(Operations ops) {
    return isInPlaceFor(ops, values) ? map : null;
  }

  @Override
  boolean standsForOrigin(Operations ops) {
    return isInPlaceFor(ops, values);
  }

  /** Whether this is sure to have nothing but null under a name, and its usual prototype. */
  public boolean isPlainWithout(String name) {
    return peek(map, name) == null && !isChanged();
  }

  /** Whether there is such an own property, for a view that is not changed. */
  public boolean has(String name) {
    return member(name) != null;
  }

  /** The value of an own property, or null, for a view that is not changed. */
  public @Nullable JsValue own(String name) {
    Object member = member(name);
    return member == null ? null : read(member);
  }

  /** At least the first few keys in the map's own order, read only as far as they are wanted. */
  public Iterable<PropertyKey> keysAsGiven(int few) {
    Copy copy = copy();
    return copy != null
        ? Internals.ACCESS.oldestKeys(copy.object, few)
        : () -> map.keySet().stream().<PropertyKey>map(MapKeys::name).iterator();
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    return key instanceof JsString name ? member(name.value()) : null;
  }

  @Override
  List<PropertyKey> memberKeys() {
    List<PropertyKey> keys = MapKeys.names(map);
    PropertyTable.sort(keys);
    return keys;
  }

  @Override
  JsValue convert(@Nullable Object member) {
    return values.convert(member);
  }

  @Override
  Iterable<?> members() {
    return map.values();
  }

  private @Nullable Object member(String name) {
    Object value = peek(map, name);
    return value != null ? value : MapKeys.search(map, name);
  }
}
