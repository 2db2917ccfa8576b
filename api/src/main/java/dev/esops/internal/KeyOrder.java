package dev.esops.internal;

import dev.esops.JsString;
import dev.esops.PropertyKey;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The standard's order of keys: array indices ascending, then strings and symbols by age. */
public final class KeyOrder {
  private static final long MAX_ARRAY_INDEX = (1L << 32) - 2;

  private KeyOrder() {}

  /** Sorts keys that are in order of age. */
  public static void sort(List<PropertyKey> keys) {
    long previous = 0;
    for (PropertyKey key : keys) {
      long rank = rank(key);
      if (rank < previous) {
        keys.sort(Comparator.comparingLong(KeyOrder::rank));
        return;
      }
      previous = rank;
    }
  }

  /** Whether this is a string that, at a glance, is no array index. */
  public static boolean isByAge(@Nullable Object name) {
    return name instanceof String text
        && (text.isEmpty() || text.charAt(0) > '9' || text.charAt(0) < '0');
  }

  private static long rank(PropertyKey key) {
    long index = key.index();
    if (index >= 0 && index <= MAX_ARRAY_INDEX) {
      return index;
    }
    return key instanceof JsString ? MAX_ARRAY_INDEX + 1 : MAX_ARRAY_INDEX + 2;
  }
}
