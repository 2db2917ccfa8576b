package dev.esops.common.regexp;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** An immutable set of code points. */
final class CharSet {
  private static final int END = Character.MAX_CODE_POINT + 1;
  private static final int ASCII_END = 128;

  static final CharSet NONE = new CharSet(new int[0]);
  static final CharSet ALL = range(0, Character.MAX_CODE_POINT);
  static final CharSet DIGITS = range('0', '9');
  static final CharSet WORD = ranges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');
  static final CharSet LINE_ENDS = ranges('\n', '\n', '\r', '\r', 0x2028, 0x2029);
  static final CharSet WITHIN_LINE = LINE_ENDS.complement();

  /** Ascending: the first of a range, the first after it, and so on. */
  private final int[] bounds;

  private final long below64;
  private final long below128;

  private CharSet(int[] bounds) {
    this.bounds = bounds;
    this.below64 = bitsFrom(0);
    this.below128 = bitsFrom(Long.SIZE);
  }

  static CharSet of(int c) {
    return range(c, c);
  }

  static CharSet range(int first, int last) {
    return new CharSet(new int[] {first, last + 1});
  }

  /** The set with these {@link #bounds}, which it keeps. */
  static CharSet withBounds(int[] bounds) {
    return new CharSet(bounds);
  }

  /** The set of these pairs of a first and a last code point. */
  static CharSet ranges(int... pairs) {
    Builder set = new Builder();
    for (int i = 0; i < pairs.length; i += 2) {
      set.add(pairs[i], pairs[i + 1]);
    }
    return set.build();
  }

  /** The code points up to {@code last} that pass {@code test}. */
  static CharSet where(int last, IntPredicate test) {
    Builder set = new Builder();
    for (int c = 0; c <= last; c++) {
      if (test.test(c)) {
        set.add(c, c);
      }
    }
    return set.build();
  }

  boolean contains(int c) {
    if (c < ASCII_END) {
      return ((c < Long.SIZE ? below64 : below128) >>> c & 1) != 0;
    }
    int found = Arrays.binarySearch(bounds, c);
    return ((found < 0 ? -found : found) & 1) == 0;
  }

  /** About how many of the matcher's steps it takes to look for a character beyond ASCII. */
  int searchSteps() {
    return (Integer.SIZE - Integer.numberOfLeadingZeros(bounds.length)) / 2;
  }

  int rangeCount() {
    return bounds.length / 2;
  }

  int first(int range) {
    return bounds[2 * range];
  }

  int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  boolean isSingle() {
    return rangeCount() == 1 && first(0) == last(0);
  }

  /** Whether this has a surrogate or a supplementary character, where code units would mislead. */
  boolean needsCodePoints() {
    for (int i = rangeCount() - 1; i >= 0 && last(i) >= Character.MIN_SURROGATE; i--) {
      if (last(i) > Character.MAX_VALUE || first(i) <= Character.MAX_SURROGATE) {
        return true;
      }
    }
    return false;
  }

  Outlook outlook() {
    return new Outlook(below64, below128, bounds.length > 0 && last(rangeCount() - 1) >= ASCII_END);
  }

  CharSet complement() {
    Builder gaps = new Builder();
    int from = 0;
    for (int i = 0; i < rangeCount(); i++) {
      gaps.add(from, first(i) - 1);
      from = last(i) + 1;
    }
    return gaps.add(from, END - 1).build();
  }

  CharSet union(CharSet other) {
    return new Builder().add(this).add(other).build();
  }

  CharSet minus(CharSet other) {
    return complement().union(other).complement();
  }

  CharSet intersection(CharSet other) {
    return minus(other.complement());
  }

  private long bitsFrom(int base) {
    long bits = 0;
    for (int i = 0; i < rangeCount() && first(i) < base + Long.SIZE; i++) {
      int from = Math.max(first(i) - base, 0);
      int to = Math.min(last(i) - base, Long.SIZE - 1);
      if (from <= to) {
        bits |= (-1L << from) & (-1L >>> (Long.SIZE - 1 - to));
      }
    }
    return bits;
  }

  /** Collects ranges in any order. */
  static final class Builder {
    /** Each has its first code point in the high half, and the one after its last in the low. */
    private long[] ranges = new long[4];

    private int count;

    Builder add(int first, int last) {
      if (first > last) {
        return this;
      }
      if (count > 0 && (int) ranges[count - 1] == first) {
        ranges[count - 1] += last + 1 - first;
        return this;
      }
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = (long) first << Integer.SIZE | (last + 1);
      return this;
    }

    Builder add(CharSet set) {
      for (int i = 0; i < set.rangeCount(); i++) {
        add(set.first(i), set.last(i));
      }
      return this;
    }

    CharSet build() {
      Arrays.sort(ranges, 0, count);
      int[] bounds = new int[2 * count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        int from = (int) (ranges[i] >>> Integer.SIZE);
        int to = (int) ranges[i];
        if (size > 0 && from <= bounds[size - 1]) {
          bounds[size - 1] = Math.max(bounds[size - 1], to);
        } else {
          bounds[size++] = from;
          bounds[size++] = to;
        }
      }
      return new CharSet(Arrays.copyOf(bounds, size));
    }
  }
}
