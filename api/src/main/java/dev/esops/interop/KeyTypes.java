package dev.esops.interop;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what kind of keys a map has, which only a key can tell. Reaching the first one is quick,
 * except in a large hash table that has been drained, so a key of such a map is remembered.
 */
final class KeyTypes {
  private static final long SLOW_NANOS = 20_000;
  private static final int MOST_REMEMBERED = 16;

  private record Known(WeakReference<Map<?, ?>> map, WeakReference<Object> key) {}

  /** Threads that race may lose an entry, which is then found again. */
  private static volatile List<Known> remembered = List.of();

  private KeyTypes() {}

  /** {@code String} for strings and numbers, which may share a map; else the type that is text. */
  static Class<?> of(Object key) {
    return key instanceof String || key instanceof Number ? String.class : JavaTexts.typeOf(key);
  }

  /** Any one of the map's keys; null if it has none. */
  static @Nullable Object keyOf(Map<?, ?> map) {
    return map instanceof LinkedHashMap ? firstKey(map) : anyKey(map);
  }

  /** Whether the map's keys are of a kind that has names. */
  static boolean haveNames(Map<?, ?> map) {
    Object key = keyOf(map);
    return key == null || of(key) == String.class || JavaTexts.of(key) != null;
  }

  static Class<?> in(Map<?, ?> map) {
    Object key = keyOf(map);
    Class<?> type = key == null ? String.class : of(key);
    if (type != String.class) {
      MapKeys.text(key); // A map keyed by anything else is refused, rather than seen as empty.
    }
    return type;
  }

  private static @Nullable Object anyKey(Map<?, ?> map) {
    List<Known> known = remembered;
    for (int i = 0; i < known.size(); i++) {
      Object key = known.get(i).map.refersTo(map) ? known.get(i).key.get() : null;
      // The map may since have been filled with keys of another kind.
      if (key != null && MapKeys.under(map, key) != null) {
        return key;
      }
    }
    long start = System.nanoTime();
    Object key = firstKey(map);
    if (System.nanoTime() - start > SLOW_NANOS && key != null) {
      Known found = new Known(new WeakReference<>(map), new WeakReference<>(key));
      remembered =
          Stream.concat(Stream.of(found), known.stream().filter(old -> !old.map.refersTo(null)))
              .limit(MOST_REMEMBERED)
              .toList();
    }
    return key;
  }

  private static @Nullable Object firstKey(Map<?, ?> map) {
    try {
      return first(map.keySet().iterator());
    } catch (ConcurrentModificationException changed) {
      // The iterator of a synchronized map fails unless the map is locked.
      return first(Arrays.asList(map.keySet().toArray()).iterator());
    }
  }

  private static @Nullable Object first(Iterator<?> keys) {
    Object key = null;
    while (key == null && keys.hasNext()) {
      key = keys.next();
    }
    return key;
  }
}
