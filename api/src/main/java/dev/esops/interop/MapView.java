package dev.esops.interop;

import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.KeyOrder;
import dev.esops.internal.Slots;
import dev.esops.spi.Intrinsic;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A Java map as an object, whose properties have the {@linkplain MapKeys names of its keys}. */
final class MapView extends JavaView {
  final Map<?, ?> map;

  MapView(Reading reading, Map<?, ?> map) {
    super(reading, Intrinsic.OBJECT_PROTOTYPE);
    this.map = map;
  }

  MapView(JavaView holder, Map<?, ?> map) {
    super(holder, map, Intrinsic.OBJECT_PROTOTYPE);
    this.map = map;
  }

  @Override
  public Iterable<PropertyKey> firstKeys(int few) {
    Copy copy = copy();
    if (copy != null) {
      return Slots.keys(copy.object, few);
    }
    return map instanceof Properties
        ? memberKeys()
        : () -> map.keySet().stream().<PropertyKey>map(MapKeys::name).iterator();
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    LiveWrites live = live(ops);
    if (live == null) {
      return super.defineOwnProperty(ops, key, change);
    }
    live.put(map, key, change);
    return true;
  }

  @Override
  public boolean delete(PropertyKey key) {
    LiveWrites live = live(null);
    if (live == null || member(key) == null) {
      return super.delete(key);
    }
    live.remove(map, (JsString) key);
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  boolean isContainer() {
    return origin == map;
  }

  @Override
  Intrinsic usualPrototype() {
    return Intrinsic.OBJECT_PROTOTYPE;
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    return key instanceof JsString name ? MapKeys.find(map, name.value()) : null;
  }

  @Override
  List<PropertyKey> memberKeys() {
    List<PropertyKey> keys = MapKeys.names(map);
    KeyOrder.sort(keys);
    return keys;
  }

  @Override
  Iterable<?> members() {
    return Arrays.asList(map.values().toArray());
  }

  @Override
  Object placeOf(Object key) {
    return key instanceof JsString name ? Spellings.common(map, name.value()) : key;
  }

  @Override
  Copy newCopy(Operations payer) {
    Copy copy = super.newCopy(payer);
    copy.spellings = new Spellings(map, copy.object, Objects.requireNonNull(evaluation));
    return copy;
  }

  @Override
  PropertyKey keyIn(Copy copy, PropertyKey key, boolean adding) {
    return key instanceof JsString name ? spellings(copy).keyOf(name, adding) : key;
  }

  /** What no script has replaced is still read from the map, so it goes when Java removes it. */
  @Override
  @Nullable PropertyDescriptor stored(Copy copy, PropertyKey key) {
    PropertyDescriptor property = super.stored(copy, keyIn(copy, key, /* adding= */ false));
    return property != null && property.value() instanceof Copy.Unread && member(key) == null
        ? null
        : property;
  }

  @Override
  List<PropertyKey> storedKeys(Copy copy) {
    spellings(copy).addNewKeys();
    List<PropertyKey> keys = super.storedKeys(copy);
    keys.removeIf(key -> stored(copy, key) == null);
    return keys;
  }

  private static Spellings spellings(Copy copy) {
    return Objects.requireNonNull(copy.spellings);
  }
}
