package dev.esops.common.realm;

import dev.esops.JsValue;
import dev.esops.internal.DenseElements;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/**
 * The plain elements of an array: a window on a Java array in which null is a hole, with room at
 * both ends. The methods here only move values; {@link ArrayObject} says when that is all there is
 * to do. Each slot is charged for as if it held a number.
 */
public abstract sealed class DenseArray extends LibraryObject implements DenseElements
    permits ArrayObject {
  /** A reference, and the number that the array may be the only one to keep. */
  public static final int SLOT_BYTES = 28;

  /** The object, and its Java array's header. */
  public static final int BYTES = 80;

  /** The most elements that are kept in a Java array. */
  public static final int MAX_CAPACITY = 1 << 29;

  static final int MOVES_PER_WORK = 128;
  static final int CLEARS_PER_WORK = 16;

  private static final int SWAPS_PER_WORK = 3;
  private static final int LEAST_ROOM = 4;
  private static final int LARGE = 1 << 14;

  long length;

  private @Nullable JsValue[] slots;
  private int start;

  /** What the numbers in the slots are charged to. It is replaced along with them. */
  private @Nullable Object lease;

  DenseArray(StandardRealm realm, Intrinsic prototype, @Nullable JsValue[] elements, long length) {
    super(realm, prototype, "Array");
    this.slots = elements;
    this.length = length;
  }

  @Override
  public final long length() {
    return length;
  }

  /** The element, if it is a plain one; null for a hole or anything else. */
  public final @Nullable JsValue element(int index) {
    return index >= 0 && index < capacity() ? slots[start + index] : null;
  }

  @Override
  public final @Nullable JsValue plain(long index) {
    return index == (int) index ? element((int) index) : null;
  }

  /** Stores a value or a hole below the length, where there is room for it already. */
  public final void setSlot(int index, @Nullable JsValue value) {
    slots[start + index] = value;
  }

  /** Adds an element at the end. */
  public final void append(Budget budget, JsValue value) {
    int index = (int) length;
    if (index >= capacity()) {
      grow(budget, index + 1);
    }
    slots[start + index] = value;
    length++;
  }

  /** Stores an element of an array that no script has seen; false if there is no room for it. */
  public final boolean fillIn(long index, JsValue value) {
    if (index >= capacity()) {
      return false;
    }
    slots[start + (int) index] = value;
    length = Math.max(length, index + 1);
    return true;
  }

  /** Makes room for exactly this many elements, if there is less. */
  public final void reserve(Budget budget, int count) {
    if (count > capacity()) {
      relocate(budget, Math.min(start, count / 4), count);
    }
  }

  /** Copies a range of {@code source}, holes included. It may be this array. */
  public final void copyIn(Budget budget, int at, DenseArray source, int from, int count) {
    if (at + count > capacity()) {
      grow(budget, at + count);
    }
    budget.spend(count / MOVES_PER_WORK);
    System.arraycopy(source.slots, source.start + from, slots, start + at, count);
    length = Math.max(length, (long) at + count);
  }

  /**
   * Turns {@code removed} slots into {@code added} ones, which the caller must fill. It moves the
   * shorter side, so a change at either end takes constant time on average.
   */
  public final void resize(Budget budget, int at, int removed, int added) {
    int count = (int) length;
    int after = count - at - removed;
    int growth = added - removed;
    if (growth == 0) {
      return;
    }
    budget.spend(Math.min(at, after) / MOVES_PER_WORK + removed / CLEARS_PER_WORK);
    if (at < after) {
      if (growth > start) {
        relocate(budget, growth + count / 2 + LEAST_ROOM, Math.min(capacity(), count + count / 4));
      }
      System.arraycopy(slots, start, slots, start - growth, at);
      clear(0, -growth);
      start -= growth;
    } else {
      if (count + growth > capacity()) {
        grow(budget, count + growth);
      }
      System.arraycopy(slots, start + at + removed, slots, start + at + added, after);
      clear(count + growth, count);
    }
    length += growth;
  }

  /** The values from {@code from} on, with undefined for a hole. */
  final JsValue[] valuesFrom(int from) {
    JsValue[] values = new JsValue[(int) length - from];
    System.arraycopy(slots, start + from, values, 0, values.length);
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null) {
        values[i] = UNDEFINED;
      }
    }
    return values;
  }

  /** Puts undefined in the holes of a range that there is room for. */
  public final void fillHoles(Budget budget, int from, int to) {
    budget.spend((to - from) / CLEARS_PER_WORK);
    for (int i = start + from; i < start + to; i++) {
      if (slots[i] == null) {
        slots[i] = UNDEFINED;
      }
    }
  }

  public final void reverse(Budget budget) {
    budget.spend(length / 2 / SWAPS_PER_WORK);
    for (int lower = start, upper = start + (int) length - 1; lower < upper; lower++, upper--) {
      JsValue low = slots[lower];
      slots[lower] = slots[upper];
      slots[upper] = low;
    }
  }

  final int capacity() {
    return slots.length - start;
  }

  /** How many slots lie below the length. */
  final int used() {
    return (int) Math.min(capacity(), length);
  }

  final void clear(int from, int to) {
    for (int i = from; i < to; i++) {
      slots[start + i] = null;
    }
  }

  /** Makes room for at least this many elements, and for more to come. */
  final void grow(Budget budget, int count) {
    long roomy = Math.max(count, used() + used() / 2L + LEAST_ROOM);
    relocate(
        budget,
        Math.min(start, count / 4),
        (int) (count <= length ? Math.min(roomy, length) : roomy));
  }

  private void relocate(Budget budget, int before, int capacity) {
    long size = (long) before + capacity;
    budget.checkRoom(size > 2L * MAX_CAPACITY ? Long.MAX_VALUE : size * SLOT_BYTES);
    budget.spend(used() / MOVES_PER_WORK);
    @Nullable JsValue[] moved = new JsValue[(int) size];
    // A large Java array is collected long after it is dropped, and a small object promptly.
    lease = size > LARGE ? new Object() : moved;
    budget.allocate(size * Integer.BYTES, moved);
    budget.allocate(size * (SLOT_BYTES - Integer.BYTES), lease);
    System.arraycopy(slots, start, moved, before, used());
    slots = moved;
    start = before;
  }
}
