package dev.esops.common.realm;

import dev.esops.JsValue;
import dev.esops.internal.DenseElements;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/**
 * The plain elements of an array. The methods here only move values among its {@linkplain
 * ArraySlots slots}; {@link ArrayObject} says when that is all there is to do.
 */
public abstract sealed class DenseArray extends ArraySlots implements DenseElements
    permits ArrayObject {
  /** The object, and its Java array's header. */
  public static final int BYTES = 96;

  static final int CLEARS_PER_WORK = 16;

  private static final int SWAPS_PER_WORK = 3;
  private static final int LEAST_ROOM = 4;

  DenseArray(StandardRealm realm, Intrinsic prototype, @Nullable JsValue[] elements, long length) {
    super(realm, prototype, elements, length);
  }

  DenseArray(DenseArray original, Copier copier) {
    super(original, copier);
  }

  @Override
  public final long length() {
    return length;
  }

  @Override
  public final @Nullable JsValue plain(long index) {
    return index == (int) index ? element((int) index) : null;
  }

  /** Adds an element at the end. */
  public final void append(Budget budget, JsValue value) {
    int index = (int) length;
    if (index >= capacity()) {
      grow(budget, index + 1);
    }
    setSlot(budget, index, value);
    length++;
  }

  /** Stores an element of an array that no script has seen; false if there is no room for it. */
  public final boolean fillIn(Budget budget, long index, JsValue value) {
    if (index >= capacity()) {
      return false;
    }
    setSlot(budget, (int) index, value);
    length = Math.max(length, index + 1);
    return true;
  }

  /** Makes room for exactly this many elements, if there is less. */
  public final void reserve(Budget budget, int count) {
    if (count > capacity()) {
      relocate(budget, Math.min(headroom(), count / 4), count);
    }
  }

  /** Copies a range of {@code source}, holes included. It may be this array. */
  public final void copyIn(Budget budget, int at, DenseArray source, int from, int count) {
    if (at + count > capacity()) {
      grow(budget, at + count);
    }
    budget.spend(count / MOVES_PER_WORK);
    copySlots(budget, at, source, from, count);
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
      if (growth > headroom()) {
        relocate(budget, growth + count / 2 + LEAST_ROOM, Math.min(capacity(), count + count / 4));
      }
      copySlots(budget, -growth, this, 0, at);
      clear(0, -growth);
      renumber(growth);
    } else {
      if (count + growth > capacity()) {
        grow(budget, count + growth);
      }
      copySlots(budget, at + added, this, at + removed, after);
      clear(count + growth, count);
    }
    length += growth;
  }

  /** The values from {@code from} on, with undefined for a hole. */
  public final JsValue[] valuesFrom(int from) {
    JsValue[] values = new JsValue[(int) length - from];
    copyAsValues(from, values, 0, values.length);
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
    for (int i = from; i < to; i++) {
      if (!hasElement(i)) {
        setSlot(budget, i, UNDEFINED);
      }
    }
  }

  public final void reverse(Budget budget) {
    budget.spend(length / 2 / SWAPS_PER_WORK);
    for (int lower = 0, upper = (int) length - 1; lower < upper; lower++, upper--) {
      swap(lower, upper);
    }
  }

  /** Makes room for at least this many elements, and for more to come. */
  final void grow(Budget budget, int count) {
    long roomy = Math.max(count, used() + used() / 2L + LEAST_ROOM);
    relocate(
        budget,
        Math.min(headroom(), count / 4),
        (int) (count <= length ? Math.min(roomy, length) : roomy));
  }
}
