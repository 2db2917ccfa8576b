package dev.esops.interop;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The caller's adapters, the newest first.
 *
 * @param takeCollections whether one might apply to a {@code HashMap} or an {@code ArrayList}
 */
record Adapters(List<Adapter<?>> all, boolean takeCollections) {
  static final Adapters NONE = new Adapters(List.of(), false);

  record Adapter<T>(Class<T> type, Function<? super T, ?> convert) {
    @Nullable Object apply(Object value) {
      return convert.apply(type.cast(value));
    }
  }

  <T> Adapters with(Class<T> type, Function<? super T, ?> convert) {
    List<Adapter<?>> more = new ArrayList<>(all);
    more.add(0, new Adapter<>(Generics.boxed(type), Objects.requireNonNull(convert, "adapter")));
    return new Adapters(
        List.copyOf(more),
        takeCollections
            || type == Object.class
            || type.isInterface()
            || Map.class.isAssignableFrom(type)
            || Collection.class.isAssignableFrom(type));
  }

  boolean takePrimitives() {
    for (Object primitive : new Object[] {"", 0, 0L, 0.0, false}) {
      if (take(primitive)) {
        return true;
      }
    }
    return false;
  }

  boolean take(Object value) {
    return next(value, null) >= 0;
  }

  /** The position of the first adapter for the value that has not been used; or -1. */
  int next(Object value, boolean @Nullable [] used) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).type.isInstance(value) && (used == null || !used[i])) {
        return i;
      }
    }
    return -1;
  }
}
