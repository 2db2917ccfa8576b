package dev.esops.interop;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds what kind of keys a map has, which only a key can tell. Reaching the first one is quick,
 * except in a large hash table that has been drained, so the answers for those are remembered.
 */
final class KeyTypes {
  private static final long SLOW_NANOS = 20_000;
  private static final int MOST_REMEMBERED = 16;

  private record Known(WeakReference<Map<?, ?>> map, WeakReference<Class<?>> type) {}

  /** Threads that race may lose an entry, which is then found again. */
  private static volatile List<Known> remembered = List.of();

  private KeyTypes() {}

  /** {@code String} for strings and numbers, which may share a map; else the type that is text. */
  static Class<?> of(Object key) {
    return key instanceof String || key instanceof Number ? String.class : JavaTexts.typeOf(key);
  }

  static Class<?> in(Map<?, ?> map) {
    if (map instanceof LinkedHashMap) {
      return ofFirstKey(map);
    }
    List<Known> known = remembered;
    for (int i = 0; i < known.size(); i++) {
      Class<?> type = known.get(i).map.refersTo(map) ? known.get(i).type.get() : null;
      if (type != null) {
        return type;
      }
    }
    long start = System.nanoTime();
    Class<?> type = ofFirstKey(map);
    if (System.nanoTime() - start > SLOW_NANOS && !map.isEmpty()) {
      Known found = new Known(new WeakReference<>(map), new WeakReference<>(type));
      remembered =
          Stream.concat(Stream.of(found), known.stream().filter(old -> !old.map.refersTo(null)))
              .limit(MOST_REMEMBERED)
              .toList();
    }
    return type;
  }

  private static Class<?> ofFirstKey(Map<?, ?> map) {
    try {
      return ofFirst(map.keySet().iterator());
    } catch (ConcurrentModificationException changed) {
      // The iterator of a synchronized map fails unless the map is locked.
      return ofFirst(Arrays.asList(map.keySet().toArray()).iterator());
    }
  }

  private static Class<?> ofFirst(Iterator<?> keys) {
    while (keys.hasNext()) {
      Object key = keys.next();
      if (key != null) {
        Class<?> type = of(key);
        if (type != String.class) {
          MapKeys.text(key); // A map keyed by anything else is refused, rather than seen as empty.
        }
        return type;
      }
    }
    return String.class;
  }
}
