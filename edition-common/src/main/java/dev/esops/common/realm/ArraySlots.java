package dev.esops.common.realm;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where an array keeps its plain elements: a window on a Java array, with room at both ends. That
 * is a {@code double[]} while they are all plain numbers, and a {@code JsValue[]} ever after. Only
 * this class knows which.
 */
public abstract sealed class ArraySlots extends LibraryObject permits DenseArray {
  /** A reference, and the number that the array may be the only one to keep. */
  public static final int SLOT_BYTES = 28;

  /** The most elements that are kept in a Java array. */
  public static final int MAX_CAPACITY = 1 << 29;

  static final int MOVES_PER_WORK = 128;

  private static final int WORK_OF_BOXING = 1;
  private static final int LARGE = 1 << 14;

  /** A quiet NaN, so that no processor alters it in passing. */
  private static final long HOLE_BITS = 0x7FFF_FFFF_FFFF_FFFFL;

  private static final double HOLE = Double.longBitsToDouble(HOLE_BITS);
  private static final double[] NO_NUMBERS = {};
  private static final @Nullable JsValue[] NO_VALUES = {};

  /** Each can hold what those before it can, and an array only ever moves to a later one. */
  private enum Storage {
    /** Only holes so far, which need no Java array. */
    NONE,
    NUMBERS,
    VALUES
  }

  long length;

  private Storage storage;

  // The one not in use has no elements, so a check of the range is also a check of the storage.
  private double[] numbers = NO_NUMBERS;
  private @Nullable JsValue[] values = NO_VALUES;

  private int start;
  private int size;

  /** Whether the slots are still those that the array's maker paid for, as values. */
  private boolean prepaid = true;

  /** What the numbers among the values are charged to. It is replaced along with the slots. */
  private @Nullable Object lease;

  ArraySlots(StandardRealm realm, Intrinsic prototype, @Nullable JsValue[] elements, long length) {
    super(realm, prototype, "Array");
    this.length = length;
    this.size = elements.length;
    this.storage = storageFor(elements);
    if (storage == Storage.VALUES) {
      values = elements;
    } else if (storage == Storage.NUMBERS) {
      numbers = new double[size];
      for (int i = 0; i < size; i++) {
        numbers[i] = elements[i] instanceof JsNumber number ? notAHole(number.value()) : HOLE;
      }
    }
  }

  ArraySlots(ArraySlots original, Copier copier) {
    super(original, copier);
    copier.payFor((long) Double.BYTES * (original.numbers.length + original.values.length));
    this.length = original.length;
    this.storage = original.storage;
    this.numbers = original.numbers.clone();
    this.values = copier.ofAll(original.values);
    this.start = original.start;
    this.size = original.size;
    this.prepaid = original.prepaid;
  }

  /** Whether there is an element here, and it is kept unboxed. */
  public final boolean hasNumberAt(int index) {
    return isNumberSlot(index) && Double.doubleToRawLongBits(numberAt(index)) != HOLE_BITS;
  }

  /** Only after {@link #hasNumberAt}. */
  public final double numberAt(int index) {
    return numbers[start + index];
  }

  /** Whether there is an element here, and it is kept as a value. It may still be a number. */
  public final boolean hasValueAt(int index) {
    return isValueSlot(index) && values[start + index] != null;
  }

  /** Only after {@link #hasValueAt}. */
  @SuppressWarnings("NullAway") // The caller has ruled out a hole.
  public final JsValue valueAt(int index) {
    return values[start + index];
  }

  /** Only after {@link #hasNumberAt} or {@link ArrayObject#takesNumberAt}. */
  public final void setNumberAt(int index, double number) {
    if (index >= length && !hasNumberAt(index)) {
      length = index + 1L;
    }
    numbers[start + index] = notAHole(number);
  }

  /** Only after {@link #hasValueAt} or {@link ArrayObject#takesValueAt}. */
  public final void setValueAt(int index, JsValue value) {
    if (index >= length && !hasValueAt(index)) {
      length = index + 1L;
    }
    values[start + index] = value;
  }

  /** The element, if it is a plain one; null for a hole or anything else. */
  public final @Nullable JsValue element(int index) {
    if (isValueSlot(index)) {
      return values[start + index];
    }
    return hasNumberAt(index) ? JsValue.of(numberAt(index)) : null;
  }

  /** Stores a value where there is room for it already. The length is the caller's business. */
  public final void setSlot(Budget budget, int index, JsValue value) {
    widen(budget, storageFor(value));
    if (storage == Storage.VALUES) {
      values[start + index] = value;
    } else {
      numbers[start + index] = notAHole(((JsNumber) value).value());
    }
  }

  final boolean isNumberSlot(int index) {
    return index >= 0 && index < numbers.length - start;
  }

  final boolean isValueSlot(int index) {
    return index >= 0 && index < values.length - start;
  }

  final boolean hasElement(int index) {
    return hasValueAt(index) || hasNumberAt(index);
  }

  final int capacity() {
    return size - start;
  }

  /** How many free slots lie before the first element. */
  final int headroom() {
    return start;
  }

  /** How many slots lie below the length. */
  final int used() {
    return (int) Math.min(capacity(), length);
  }

  /** Adds this much to the index of every slot, by moving the window. */
  final void renumber(int shift) {
    start -= shift;
  }

  final void fillSlots(Budget budget, int from, int to, JsValue value) {
    setSlot(budget, from, value);
    if (storage == Storage.VALUES) {
      Arrays.fill(values, start + from, start + to, value);
    } else {
      Arrays.fill(numbers, start + from, start + to, numberAt(from));
    }
  }

  final void clear(int from, int to) {
    if (from < to && storage == Storage.VALUES) {
      Arrays.fill(values, start + from, start + to, null);
    } else if (from < to && storage == Storage.NUMBERS) {
      Arrays.fill(numbers, start + from, start + to, HOLE);
    }
  }

  final void swap(int lower, int upper) {
    if (storage == Storage.VALUES) {
      JsValue low = values[start + lower];
      values[start + lower] = values[start + upper];
      values[start + upper] = low;
    } else if (storage == Storage.NUMBERS) {
      double low = numbers[start + lower];
      numbers[start + lower] = numbers[start + upper];
      numbers[start + upper] = low;
    }
  }

  /** Copies a range of {@code source}, which may be this array, to where there is room for it. */
  final void copySlots(Budget budget, int at, ArraySlots source, int from, int count) {
    if (count == 0) {
      return;
    }
    widen(budget, source.storage);
    if (source.storage == Storage.NONE) {
      clear(at, at + count);
    } else if (source.storage == storage) {
      System.arraycopy(source.slots(), source.start + from, slots(), start + at, count);
    } else {
      budget.spend((long) count * WORK_OF_BOXING);
      source.copyAsValues(from, values, start + at, count);
    }
  }

  /** Copies a range to where {@code target} has a hole as null. */
  final void copyAsValues(int from, @Nullable JsValue[] target, int at, int count) {
    if (storage == Storage.VALUES) {
      System.arraycopy(values, start + from, target, at, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      target[at + i] = element(from + i);
    }
  }

  /** Moves the elements to new slots, with {@code before} free ones ahead of them. */
  final void relocate(Budget budget, int before, int capacity) {
    long wanted = (long) before + capacity;
    budget.checkRoom(wanted > 2L * MAX_CAPACITY ? Long.MAX_VALUE : wanted * slotBytes(storage));
    int used = used();
    budget.spend(used / MOVES_PER_WORK);
    prepaid = false;
    if (storage == Storage.VALUES) {
      @Nullable JsValue[] moved = newValues(budget, (int) wanted);
      System.arraycopy(values, start, moved, before, used);
      values = moved;
    } else if (storage == Storage.NUMBERS) {
      double[] moved = newNumbers(budget, (int) wanted);
      System.arraycopy(numbers, start, moved, before, used);
      numbers = moved;
    }
    start = before;
    size = (int) wanted;
  }

  private void widen(Budget budget, Storage needed) {
    if (needed != storage && storage != Storage.VALUES && needed != Storage.NONE) {
      changeTo(budget, needed);
    }
  }

  private void changeTo(Budget budget, Storage wider) {
    if (!prepaid) {
      budget.checkRoom((long) size * slotBytes(wider));
    }
    if (wider == Storage.NUMBERS) {
      numbers = newNumbers(budget, size);
    } else {
      @Nullable JsValue[] boxed = newValues(budget, size);
      if (storage == Storage.NUMBERS) {
        budget.spend((long) used() * WORK_OF_BOXING);
        copyAsValues(0, boxed, start, capacity());
      }
      values = boxed;
      numbers = NO_NUMBERS;
    }
    storage = wider;
  }

  private double[] newNumbers(Budget budget, int count) {
    double[] made = new double[count];
    if (!prepaid) {
      budget.allocate((long) count * Double.BYTES, made);
    }
    Arrays.fill(made, HOLE);
    return made;
  }

  private @Nullable JsValue[] newValues(Budget budget, int count) {
    @Nullable JsValue[] made = new JsValue[count];
    if (!prepaid) {
      // A large Java array is collected long after it is dropped, and a small object promptly.
      lease = count > LARGE ? new Object() : made;
      budget.allocate((long) count * Integer.BYTES, made);
      budget.allocate((long) count * (SLOT_BYTES - Integer.BYTES), lease);
    }
    return made;
  }

  private Object slots() {
    return storage == Storage.VALUES ? values : numbers;
  }

  private static int slotBytes(Storage storage) {
    return storage == Storage.VALUES ? SLOT_BYTES : Double.BYTES;
  }

  /** A script can make any NaN with a typed array. */
  private static double notAHole(double number) {
    return Double.doubleToRawLongBits(number) == HOLE_BITS ? Double.NaN : number;
  }

  /** A subclass of number remembers a Java object, which unboxing would lose. */
  private static Storage storageFor(JsValue value) {
    return value.getClass() == JsNumber.class ? Storage.NUMBERS : Storage.VALUES;
  }

  private static Storage storageFor(@Nullable JsValue[] elements) {
    Storage needed = Storage.NONE;
    for (int i = 0; i < elements.length && needed != Storage.VALUES; i++) {
      JsValue element = elements[i];
      needed = element == null ? needed : storageFor(element);
    }
    return needed;
  }
}
