package dev.esops.internal;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shape of one object alone, which changes with it. */
final class Dictionary extends Shape {
  /**
   * Where each name is, if there are many. A HashMap stays fast if a script makes names collide.
   */
  private @Nullable Map<Object, Integer> positions;

  /** Starts with the names of {@code shared}. */
  Dictionary(Shape shared, int capacity) {
    super(Arrays.copyOf(shared.names, capacity), shared.size, shared.bits);
    this.positions = size > SCANNED ? index() : null;
  }

  @Override
  int search(Object name) {
    return positions != null ? positions.getOrDefault(name, -1) : scan(name);
  }

  void add(Object name) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
    }
    names[size++] = name;
    bits |= bitOf(name);
    if (positions != null) {
      positions.put(name, size - 1);
    } else if (size > SCANNED) {
      positions = index();
    }
  }

  /** Removes a name and its value, and now and then moves the others to close the gaps. */
  void remove(int position, @Nullable Object[] slots) {
    if (positions != null) {
      positions.remove(names[position]);
    }
    names[position] = null;
    slots[position] = null;
    if (positions != null && 2 * positions.size() >= size) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (names[i] != null) {
        names[kept] = names[i];
        slots[kept++] = slots[i];
      }
    }
    Arrays.fill(names, kept, size, null);
    Arrays.fill(slots, kept, size, null);
    size = kept;
    positions = size > SCANNED ? index() : null;
  }
}
