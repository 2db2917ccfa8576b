package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.internal.prelude.Copier;
import dev.esops.interop.JavaData;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An array. Plain elements near the start are kept {@linkplain DenseArray densely}; far ones, and
 * those with other attributes, are ordinary properties.
 */
public final class ArrayObject extends DenseArray {
  public static final long MAX_LENGTH = (1L << 32) - 1;

  /** How far past its end the Java array may grow for one element. */
  private static final int MAX_GAP = 1024;

  /** An array that was given a length up to this gets all its room with its first element. */
  private static final int MAX_PRESIZED = 1 << 21;

  private static final int WORK_OF_DEFINING = 2;
  private static final int HOLES_PER_WORK = 16;
  private static final int STORES_PER_WORK = 6;

  private final StandardRealm realm;
  private boolean lengthWritable = true;

  // Whether it has ever had a named property, an element that is not plain, or a new prototype.
  private boolean named;
  private boolean sparse;
  private boolean reparented;

  public ArrayObject(
      StandardRealm realm, Intrinsic prototype, @Nullable JsValue[] elements, long length) {
    super(realm, prototype, elements, length);
    this.realm = realm;
  }

  private ArrayObject(ArrayObject original, Copier copier) {
    super(original, copier);
    this.realm = copier.of(original.realm);
    this.lengthWritable = original.lengthWritable;
    this.named = original.named;
    this.sparse = original.sparse;
    this.reparented = original.reparented;
  }

  @Override
  public ArrayObject copy(Copier copier) {
    return new ArrayObject(this, copier);
  }

  public static boolean isArray(JsValue value) {
    return value instanceof ArrayObject
        || (value instanceof JsObject object && object.className().equals("Array"));
  }

  /** Whether this is an array or Java list that has only its elements, and this realm's methods. */
  public static boolean isUsual(BuiltinCall in, JsValue value) {
    return value instanceof ArrayObject array
        ? array.inheritsOnlyFromArrayPrototypeOf(in.realm())
        : JavaData.isUsual(value, Intrinsic.ARRAY_PROTOTYPE) && in.ops().realm() == in.realm();
  }

  /** The array index that {@code key} spells, or -1. */
  static long indexOf(PropertyKey key) {
    long index = key.index();
    return index < MAX_LENGTH ? index : -1;
  }

  public boolean hasWritableLength(long expected) {
    return lengthWritable && length == expected;
  }

  /** Whether every name but {@code length} means what that realm's Array.prototype says. */
  public boolean inheritsOnlyFromArrayPrototypeOf(StandardRealm other) {
    return realm == other && !named && !reparented && !isBuiltIn();
  }

  /** Whether an index with no plain element has nothing else either, here or inherited. */
  public boolean holesAreEmpty() {
    return !sparse && !reparented && !realm.elementsInherited;
  }

  /** Whether moving its slots about is all that the steps of an array method would do. */
  public boolean isDense() {
    return acceptsElements() && length <= capacity() && length < MAX_CAPACITY;
  }

  /** Assigns an element if nothing could refuse or intercept that; false to go the general way. */
  public boolean put(Operations ops, int index, JsValue value) {
    boolean adds = !hasElement(index);
    if (adds
        && (index < 0 || !acceptsElements() || (index >= capacity() && !makeRoomAt(ops, index)))) {
      return false;
    }
    setSlot(ops.budget(), index, value);
    if (adds) {
      length = Math.max(length, index + 1L);
    }
    return true;
  }

  /** Whether {@link #setNumberAt} does all that {@link #put} would with a plain number. */
  public boolean takesNumberAt(int index) {
    return isNumberSlot(index) && (hasNumberAt(index) || acceptsElements());
  }

  /** Whether {@link #setValueAt} does all that {@link #put} would with any value. */
  public boolean takesValueAt(int index) {
    return isValueSlot(index) && (hasValueAt(index) || acceptsElements());
  }

  /** As {@link #put}, for a whole range below the length. */
  public boolean fill(Budget budget, long from, long to, JsValue value) {
    if (from >= to
        || to > length
        || to >= MAX_CAPACITY
        || from > capacity() + MAX_GAP
        || !acceptsElements()) {
      return false;
    }
    if (to > capacity()) {
      grow(budget, (int) to);
    }
    budget.spend((to - from) / STORES_PER_WORK);
    fillSlots(budget, (int) from, (int) to, value);
    return true;
  }

  /** Takes over the values of named properties, while the array is being built. */
  public void startWithNamed(SharedShape shape, Object[] values) {
    named = true;
    Slots.fill(this, shape, values);
  }

  /** How many elements are plain. Looking at the holes is work too. */
  long countPlain(Budget budget) {
    budget.spend(used() / HOLES_PER_WORK);
    long count = 0;
    for (int i = 0; i < used(); i++) {
      count += hasElement(i) ? 1 : 0;
    }
    return count;
  }

  @Override
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    reparented = true;
    return super.setPrototypeOf(ops, parent);
  }

  @Override
  public JsValue get(Operations ops, long index) {
    JsValue element = plain(index);
    if (element != null) {
      return element;
    }
    return index >= 0 && index < MAX_LENGTH && holesAreEmpty() ? UNDEFINED : super.get(ops, index);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    JsValue element = plain(key.index());
    if (element != null) {
      return PropertyDescriptor.data(element);
    }
    return LENGTH.equals(key) ? lengthProperty() : super.getOwnProperty(key);
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    long index = indexOf(key);
    if (index < 0 && LENGTH.equals(key)) {
      return defineLength(ops, change);
    }
    if (index < 0) {
      named = true;
      return super.defineOwnProperty(ops, key, change);
    }
    noteChange(key);
    if ((index >= length && !lengthWritable) || !defineElement(ops, key, index, change)) {
      return false;
    }
    length = Math.max(length, index + 1);
    return true;
  }

  @Override
  public boolean delete(PropertyKey key) {
    long index = key.index();
    if (index != (int) index || !hasElement((int) index)) {
      return super.delete(key);
    }
    clear((int) index, (int) index + 1);
    return true;
  }

  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    for (int i = 0; i < used(); i++) {
      if (hasElement(i)) {
        keys.add(PropertyKey.of(i));
      }
    }
    return withElements(keys, super.ownKeys());
  }

  private boolean acceptsElements() {
    return holesAreEmpty() && lengthWritable && isExtensible() && !isBuiltIn();
  }

  /** False if the index is too far out to be worth the room. */
  private boolean makeRoomAt(Operations ops, long index) {
    if (index < length && length <= MAX_PRESIZED && capacity() == 0) {
      reserve(ops.budget(), (int) length);
    } else if (index <= (long) capacity() + MAX_GAP && index < MAX_CAPACITY) {
      grow(ops.budget(), (int) index + 1);
    }
    return index < capacity();
  }

  private boolean defineElement(
      Operations ops, PropertyKey key, long index, PropertyDescriptor change) {
    ops.budget().spend(WORK_OF_DEFINING);
    JsValue element = plain(index);
    if (element == null
        && (!isExtensible()
            || (sparse && super.getOwnProperty(key) != null)
            || (index >= capacity() && !makeRoomAt(ops, index)))) {
      sparse = true;
      return super.defineOwnProperty(ops, key, change);
    }
    PropertyDescriptor updated =
        (element == null ? PropertyDescriptor.EMPTY : PropertyDescriptor.data(element))
            .updatedBy(change);
    if (updated.isWritable() && updated.isEnumerable() && updated.isConfigurable()) {
      setSlot(ops.budget(), (int) index, updated.value());
    } else {
      ops.budget().allocate(2 * Budget.PROPERTY_BYTES, this);
      sparse = true;
      clear((int) index, (int) index + 1);
      store(key, updated);
    }
    return true;
  }

  private PropertyDescriptor lengthProperty() {
    return PropertyDescriptor.constant(JsValue.of((double) length)).withWritable(lengthWritable);
  }

  private double lengthAskedFor(Operations ops, JsValue value) {
    return realm.has(LibraryRule.TRUNCATED_ARRAY_LENGTH)
        ? ops.toInteger(value)
        : ops.toNumber(value);
  }

  private boolean defineLength(Operations ops, PropertyDescriptor change) {
    long lengthBefore = length;
    long wanted = change.hasValue() ? ops.toUint32(change.value()) : length;
    if (change.hasValue()
        && realm.has(LibraryRule.CHECKED_ARRAY_LENGTH)
        && wanted != lengthAskedFor(ops, change.value())) {
      throw ops.error(
          ErrorType.RANGE, Printing.brief(change.value()) + " is not a valid array length");
    }
    if (!lengthProperty()
        .permits(ops, change.hasValue() ? change.withValue(JsValue.of((double) wanted)) : change)) {
      return false;
    }
    // The older order of steps removes nothing that converting the new length has added.
    length =
        truncate(ops, realm.has(LibraryRule.REVISED_ARRAY_STEPS) ? length : lengthBefore, wanted);
    lengthWritable &= !change.hasWritable() || change.isWritable();
    return length == wanted;
  }

  /** Removes elements from the top down, until one refuses; returns the length that results. */
  private long truncate(Operations ops, long from, long wanted) {
    if (wanted >= from) {
      return wanted;
    }
    long reached = wanted;
    List<PropertyKey> candidates =
        !sparse
            ? List.of()
            : from - wanted == 1 ? List.of(PropertyKey.of(wanted)) : super.ownKeys();
    ops.budget().spend(OwnKeys.workOfSorting(candidates.size()));
    for (int i = candidates.size() - 1; i >= 0 && reached == wanted; i--) {
      long index = indexOf(candidates.get(i));
      if (index >= wanted && index < from && !delete(candidates.get(i))) {
        reached = index + 1;
      }
    }
    int end = (int) Math.min(from, capacity());
    if (reached < end) {
      ops.budget().spend((end - reached) / CLEARS_PER_WORK);
      clear((int) reached, end);
    }
    return reached;
  }
}
