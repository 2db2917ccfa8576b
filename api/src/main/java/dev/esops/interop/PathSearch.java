package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.Printing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds where in a script's variables a Java value is. Only a failure pays for this. */
final class PathSearch {
  private static final int MOST_VALUES = 20_000;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_$][\\w$]*");

  private record Place(@Nullable Place parent, Object key, Object value) {
    String path() {
      List<String> steps = new ArrayList<>();
      for (Place place = this; place != null; place = place.parent) {
        steps.add(place.parent == null ? place.key.toString() : step(place.key));
      }
      Collections.reverse(steps);
      return Printing.visible(String.join("", steps));
    }
  }

  private final JavaValues values;
  private final Predicate<String> mentioned;
  private final boolean everywhere;
  private final Queue<Place> queue = new ArrayDeque<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private int room = MOST_VALUES;

  private PathSearch(JavaValues values, Predicate<String> mentioned, boolean everywhere) {
    this.values = values;
    this.mentioned = mentioned;
    this.everywhere = everywhere;
  }

  /** Tries first the names that the script mentions, and runs no getter but those. */
  static @Nullable String find(
      JavaValues values, Map<String, ?> variables, Object sought, Predicate<String> mentioned) {
    String path = new PathSearch(values, mentioned, false).search(variables, sought);
    return path != null ? path : new PathSearch(values, mentioned, true).search(variables, sought);
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable String search(Map<String, ?> variables, Object sought) {
    addEntries(null, variables);
    List<Place> alike = new ArrayList<>();
    for (Place place = queue.poll(); place != null; place = queue.poll()) {
      // A primitive is boxed anew each time that it is read.
      if (place.value == sought || (sought instanceof Number && sought.equals(place.value))) {
        return place.path();
      }
      if (place.value.getClass() == sought.getClass()) {
        alike.add(place);
      }
      try {
        addMembers(place);
      } catch (RuntimeException unreadable) {
        // The failure being reported matters more than one met while looking for it.
      }
    }
    // A getter or adapter may make a new object each time.
    return alike.size() == 1 && room > 0 ? alike.get(0).path() : null;
  }

  private void addMembers(Place place) {
    JsValue value = values.read(null, place.value);
    if (value instanceof MapView view) {
      addEntries(place, view.map);
    } else if (value instanceof ListView view) {
      int index = 0;
      for (var each = view.collection.iterator(); room > 0 && each.hasNext(); ) {
        Object element = each.next();
        add(place, index++, () -> element);
      }
    } else if (value instanceof ObjectView view) {
      view.type.components.forEach((name, handle) -> add(place, name, () -> view.call(handle)));
      view.type.getters.forEach(
          (name, getter) -> {
            if (mentioned.test(name)) {
              add(place, name, () -> getter.apply(view.target));
            }
          });
    }
  }

  private void addEntries(@Nullable Place parent, Map<?, ?> map) {
    for (var each = map.entrySet().iterator(); room > 0 && each.hasNext(); ) {
      Map.Entry<?, ?> entry = each.next();
      Object key = entry.getKey();
      add(
          parent,
          key instanceof Enum<?> named ? named.name() : Objects.requireNonNullElse(key, "null"),
          entry::getValue);
    }
  }

  private void add(@Nullable Place parent, Object key, Supplier<? extends @Nullable Object> read) {
    if (room-- <= 0 || !(everywhere || !(key instanceof String name) || mentioned.test(name))) {
      return;
    }
    Object value = read.get();
    while (value instanceof Optional<?> optional) {
      value = optional.orElse(null);
    }
    if (value != null && seen.add(value)) {
      queue.add(new Place(parent, key, value));
    }
  }

  private static String step(Object key) {
    if (!(key instanceof String name)) {
      return "[" + key + "]";
    }
    return NAME.matcher(name).matches() ? "." + name : "[" + Printing.brief(JsValue.of(name)) + "]";
  }
}
