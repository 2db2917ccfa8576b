package dev.esops.interop;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What makes two views one object, as a key. That is their Java object, unless it is immutable:
 * Java shares such values freely, so each place that holds one has an object of its own.
 */
final class Place {
  /** How many holders go into a hash code. */
  private static final int HASHED_LINKS = 8;

  private static final List<String> IMMUTABLE_NAMES =
      List.of("Immutable", "Unmodifiable", "Empty", "Singleton", "Copies");

  /** No interface says that a collection is immutable, but its class's name does. */
  private static final ClassValue<Boolean> IMMUTABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          if (!Map.class.isAssignableFrom(type) && !Collection.class.isAssignableFrom(type)) {
            return type.isRecord() || type.getPackageName().equals("java.time");
          }
          for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            String name = each.getName().substring(each.getName().lastIndexOf('.') + 1);
            if (IMMUTABLE_NAMES.stream().anyMatch(name::contains)) {
              return true;
            }
          }
          return false;
        }
      };

  private final JavaView view;

  Place(JavaView view) {
    this.view = view;
  }

  static boolean isImmutable(Object value) {
    Class<?> type = value.getClass();
    if (type == HashMap.class || type == LinkedHashMap.class || type == ArrayList.class) {
      return false;
    }
    return type.isArray() ? Array.getLength(value) == 0 : IMMUTABLE.get(type);
  }

  @SuppressWarnings("ReferenceEquality")
  static boolean areSame(JavaView first, JavaView second) {
    int links = 0;
    JavaView a = first;
    JavaView b = second;
    while (a != b
        && a != null
        && b != null
        && a.origin == b.origin
        && Objects.equals(a.key, b.key)) {
      a = a.holder;
      b = b.holder;
      links++;
    }
    if (links > HASHED_LINKS && first.evaluation != null) {
      first.evaluation.budget().chargeLater(links / HASHED_LINKS, 0);
    }
    return a == b;
  }

  static int hashOf(JavaView view) {
    int hash = 0;
    JavaView link = view;
    for (int i = 0; link != null && i < HASHED_LINKS; i++, link = link.holder) {
      hash = 31 * (31 * hash + System.identityHashCode(link.origin)) + Objects.hashCode(link.key);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place && areSame(view, place.view);
  }

  @Override
  public int hashCode() {
    return hashOf(view);
  }
}
