package dev.esops.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The shape of one object alone, which changes with it. */
final class Dictionary extends Shape {
  /** Null while there are few names. */
  private @Nullable NameIndex index;

  /** How many positions have lost their names. */
  private int gaps;

  /** Whether its names and index are another's, so that it must be replaced before any change. */
  final boolean isBorrowed;

  /** Starts with the names of {@code shared}. */
  Dictionary(Shape shared, int capacity) {
    super(Arrays.copyOf(shared.names, capacity), shared.size, shared.bits);
    this.isBorrowed = false;
    this.gaps = shared instanceof Dictionary other ? other.gaps : 0;
    reindex();
  }

  private Dictionary(Dictionary lender) {
    super(lender.names, lender.size, lender.bits);
    this.isBorrowed = true;
    this.index = lender.index;
    this.gaps = lender.gaps;
  }

  /** The same names, for a copy of an object that no longer changes. */
  Dictionary borrow() {
    return new Dictionary(this);
  }

  @Override
  int search(Object name) {
    return index != null ? index.find(names, name) : scan(name);
  }

  void add(Object name) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
      index = null;
    }
    names[size++] = name;
    bits |= bitOf(name);
    if (index != null) {
      index = index.adding(names, size - 1);
    } else {
      reindex();
    }
  }

  /** Removes a name and its value, and now and then moves the others to close the gaps. */
  void remove(int position, @Nullable Object[] slots) {
    names[position] = null;
    slots[position] = null;
    if (index != null && 2 * ++gaps <= size) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (names[i] != null) {
        names[kept] = names[i];
        slots[kept++] = slots[i];
      }
    }
    Arrays.fill(slots, kept, size, null);
    names = Arrays.copyOf(names, Math.max(2 * kept, SCANNED));
    Arrays.fill(names, kept, names.length, null);
    size = kept;
    gaps = 0;
    reindex();
  }

  private void reindex() {
    index = size > SCANNED ? NameIndex.of(names, size) : null;
  }
}
