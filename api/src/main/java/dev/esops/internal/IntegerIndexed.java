package dev.esops.internal;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/**
 * A typed array, as {@link JsObject} and evaluators must know it. A key that spells any number is
 * the array's own business, even with no such element: its prototypes are never asked.
 */
public abstract class IntegerIndexed extends ByteRange {
  /** Where the search for a numeric key ended. There need not be an element. */
  public record Slot(IntegerIndexed array, double index) {}

  /** [[ArrayLength]]: the length that it was made with, or {@link #AUTO}. */
  protected final int arrayLength;

  private final byte elementSize;

  protected IntegerIndexed(
      JsObject prototype,
      @Nullable Realm plainIn,
      DataBlock block,
      int byteOffset,
      int length,
      int elementSize) {
    super(prototype, plainIn, block, byteOffset, length == AUTO ? AUTO : length * elementSize);
    this.arrayLength = length;
    this.elementSize = (byte) elementSize;
  }

  protected IntegerIndexed(IntegerIndexed original, Copier copier) {
    super(original, copier);
    this.arrayLength = original.arrayLength;
    this.elementSize = original.elementSize;
  }

  /** TypedArrayLength, or 0 while it is out of bounds. */
  public final int length() {
    // This is asked at every access, and one comparison settles it for an array of fixed length.
    return end <= block.length ? arrayLength : super.byteLength() / elementSize;
  }

  @Override
  public final int byteLength() {
    return length() * elementSize;
  }

  /** IsValidIntegerIndex. */
  public final boolean has(double index) {
    return isIndex(index, length());
  }

  protected static boolean isIndex(double index, int length) {
    return index < length && index == (int) index && Double.doubleToRawLongBits(index) >= 0;
  }

  /** [[HasProperty]] of a numeric key. */
  public abstract boolean hasElement(Operations ops, double index);

  /** How many indices are its keys. In the older editions, they outlast a detached buffer. */
  public abstract int indexCount();

  /** CanonicalNumericIndexString of the key; null if it is an ordinary one. */
  public abstract @Nullable Slot slotOf(Operations ops, PropertyKey key);

  /** The element, or undefined. */
  public abstract JsValue read(Operations ops, double index);

  /** Whether assigning at this index, on behalf of {@code receiver}, ends at this array. */
  public abstract boolean settles(double index, JsValue receiver);

  /** [[Set]], for an assignment that it {@link #settles}; false if that is refused. */
  public abstract boolean assign(Operations ops, double index, JsValue value, JsValue receiver);

  /** Whether its elements are numbers, and not BigInts. */
  public abstract boolean holdsNumbers();

  /** The element at an index that it has, if it {@link #holdsNumbers}. */
  public abstract double numberAt(int index);

  /** The element, if there is one and it is a number; else null. */
  public final @Nullable JsValue number(int index) {
    return index >= 0 && index < length() && holdsNumbers() ? JsValue.of(numberAt(index)) : null;
  }

  /** Stores with no steps; false, with nothing done, unless value and element are numbers. */
  public abstract boolean putNumber(int index, JsValue value);
}
