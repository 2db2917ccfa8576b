package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.Shape;
import dev.esops.internal.Slots;
import dev.esops.spi.Budget;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the copy of a map matching names as the map does, which may be without regard to case. It
 * also passes on to the copy the keys that Java code adds later.
 */
final class Spellings {
  private final Map<?, ?> map;
  private final JsObject copy;
  private final Operations evaluation;

  /** The copy's key for each name that it has or has had. */
  private final Map<String, JsString> keys;

  Spellings(Map<?, ?> map, JsObject copy, Operations evaluation) {
    this.map = map;
    this.copy = copy;
    this.evaluation = evaluation;
    List<PropertyKey> names = copy.ownKeys();
    Comparator<String> order = orderOf(map, names);
    this.keys = order == null ? new HashMap<>() : new TreeMap<>(order);
    names.forEach(name -> keys.put(((JsString) name).value(), (JsString) name));
  }

  /** One spelling for all the names that a map matches with this one, which it has. */
  @SuppressWarnings("ReferenceEquality")
  static String common(Map<?, ?> map, String name) {
    if (isExact(map)) {
      return name;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.equals(name) || MapKeys.find(map, lower) == MapKeys.find(map, name) ? lower : name;
  }

  JsString keyOf(JsString name, boolean adding) {
    JsString key = keys.get(name.value());
    if (key != null) {
      return key;
    }
    Object member = MapKeys.find(map, name.value());
    key = member == null || isExact(map) ? name : listedAs(name, member);
    if (member != null) {
      add(key);
    }
    if (member != null || adding) {
      Charges.pay(evaluation, 0, Budget.OBJECT_BYTES, this);
      keys.put(name.value(), key);
    }
    return key;
  }

  void addNewKeys() {
    MapKeys.names(map).forEach(name -> add((JsString) name));
  }

  private void add(JsString name) {
    if (copy.isExtensible() && keys.putIfAbsent(name.value(), name) == null) {
      Charges.pay(evaluation, 2, Budget.PROPERTY_BYTES, copy);
      Slots.put(copy, Shape.nameOf(name), Copy.UNREAD);
    }
  }

  /** The name under which the map lists a member that it has found under another, or the same. */
  @SuppressWarnings("ReferenceEquality")
  private JsString listedAs(JsString name, Object member) {
    List<PropertyKey> names = MapKeys.names(map);
    Charges.pay(evaluation, names.size(), 0, this);
    if (names.contains(name)) {
      return name;
    }
    return names.stream()
        .map(JsString.class::cast)
        .filter(listed -> MapKeys.find(map, listed.value()) == member)
        .findFirst()
        .orElse(name);
  }

  /** Null if names match only when they are equal, as far as can be told. */
  private static @Nullable Comparator<String> orderOf(Map<?, ?> map, List<PropertyKey> names) {
    if (map instanceof SortedMap<?, ?> sorted && sorted.comparator() != null) {
      @SuppressWarnings("unchecked") // Tried at once.
      Comparator<String> order = (Comparator<String>) sorted.comparator();
      try {
        return order.compare("a", "a") == 0 ? order : null;
      } catch (ClassCastException sortedByAnotherClass) {
        return null;
      }
    }
    return !isExact(map) && ignoresCase(map, names) ? String.CASE_INSENSITIVE_ORDER : null;
  }

  /** No interface says so, so the map is asked for one of its keys in the other case. */
  private static boolean ignoresCase(Map<?, ?> map, List<PropertyKey> names) {
    for (PropertyKey key : names) {
      String name = ((JsString) key).value();
      String upper = name.toUpperCase(Locale.ROOT);
      String other = upper.equals(name) ? name.toLowerCase(Locale.ROOT) : upper;
      if (!other.equals(name)) {
        return MapKeys.find(map, other) != null && !names.contains(JsValue.of(other));
      }
    }
    return map.getClass().getName().contains("CaseInsensitive");
  }

  private static boolean isExact(Map<?, ?> map) {
    Class<?> type = map.getClass();
    return type == HashMap.class
        || type == LinkedHashMap.class
        || type == ConcurrentHashMap.class
        || type.getName().startsWith("java.util.ImmutableCollections");
  }
}
