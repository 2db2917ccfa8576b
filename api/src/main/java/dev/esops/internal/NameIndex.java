package dev.esops.internal;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of the positions in an array of names, by linear probing. A script cannot make it
 * slow: it mixes hash codes with a secret, and hashes strings anew once several have the same code.
 */
final class NameIndex {
  private static final long SECRET = ThreadLocalRandom.current().nextLong() | 1;
  private static final long SEED = ThreadLocalRandom.current().nextLong();
  private static final int MOST_COLLISIONS = 4;

  /** A hash in the upper half, and one more than a position in the lower; 0 where it is free. */
  private final long[] table;

  private final boolean rehashes;

  private NameIndex(int capacity, boolean rehashes) {
    this.table = new long[Integer.highestOneBit(3 * capacity)];
    this.rehashes = rehashes;
  }

  /** An index of the first {@code size} names, with room for the whole array. */
  static NameIndex of(@Nullable Object[] names, int size) {
    NameIndex index = new NameIndex(names.length, /* rehashes= */ false);
    for (int position = 0; position < size; position++) {
      index = index.adding(names, position);
    }
    return index;
  }

  /** The position of a name, or -1. A name that was removed has left null in the array. */
  int find(@Nullable Object[] names, Object name) {
    int hash = hashOf(name);
    for (int at = hash; entry(at) != 0; at++) {
      int position = (int) entry(at) - 1;
      if ((entry(at) >> Integer.SIZE) == hash && Shape.areSame(name, names[position])) {
        return position;
      }
    }
    return -1;
  }

  /** Notes the last of the names, and gives the index to go on with. */
  NameIndex adding(@Nullable Object[] names, int position) {
    if (put(names, position) <= MOST_COLLISIONS || rehashes) {
      return this;
    }
    NameIndex safe = new NameIndex(names.length, /* rehashes= */ true);
    for (int each = 0; each <= position; each++) {
      safe.put(names, each);
    }
    return safe;
  }

  /** Gives how many other names have the same hash. */
  private int put(@Nullable Object[] names, int position) {
    Object name = names[position];
    if (name == null) {
      return 0;
    }
    int hash = hashOf(name);
    int collisions = 0;
    int at = hash;
    // A name that is removed and added again takes its old entry, or its run would only grow.
    for (; entry(at) != 0; at++) {
      if ((entry(at) >> Integer.SIZE) == hash) {
        if (names[(int) entry(at) - 1] == null) {
          break;
        }
        collisions++;
      }
    }
    table[at & (table.length - 1)] = ((long) hash << Integer.SIZE) | (position + 1);
    return collisions;
  }

  private long entry(int at) {
    return table[at & (table.length - 1)];
  }

  private int hashOf(Object name) {
    long hash = SEED;
    if (!(name instanceof String text)) {
      hash = mix(hash, name.hashCode());
    } else if (!rehashes) {
      hash = mix(hash, text.hashCode());
    } else {
      long four = 0;
      for (int i = 0; i < text.length(); i++) {
        four = (four << Character.SIZE) | text.charAt(i);
        hash = (i & 3) == 3 ? mix(hash, four) : hash;
      }
      hash = mix(mix(hash, four), text.length());
    }
    return (int) ((hash * SECRET) >>> Integer.SIZE);
  }

  private static long mix(long hash, long more) {
    return ((hash ^ more) * SECRET) ^ Math.multiplyHigh(hash ^ more, SECRET);
  }
}
