package dev.esops.internal;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/**
 * A typed array, as {@link JsObject} and evaluators must know it. A key that spells any number is
 * the array's own business, even with no such element: its prototypes are never asked.
 */
public abstract class IntegerIndexed extends ByteRange {
  /** Where the search for a numeric key ended. There need not be an element. */
  public record Slot(IntegerIndexed array, double index) {}

  public final int length;

  protected IntegerIndexed(
      JsObject prototype,
      @Nullable Realm plainIn,
      byte[] data,
      int byteOffset,
      int length,
      int elementSize) {
    super(prototype, plainIn, data, byteOffset, length * elementSize);
    this.length = length;
  }

  /** IsValidIntegerIndex. */
  public final boolean has(double index) {
    return index < length && index == (int) index && Double.doubleToRawLongBits(index) >= 0;
  }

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
    return index >= 0 && index < length && holdsNumbers() ? JsValue.of(numberAt(index)) : null;
  }

  /** Stores with no steps; false, with nothing done, unless value and element are numbers. */
  public abstract boolean putNumber(int index, JsValue value);
}
