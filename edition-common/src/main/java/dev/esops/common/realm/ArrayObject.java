package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An array. Plain elements near the start are kept in a Java array, where null is a hole; far ones,
 * and those with other attributes, are ordinary properties.
 */
public final class ArrayObject extends LibraryObject {
  public static final long MAX_LENGTH = (1L << 32) - 1;

  /** How far past its end the Java array may grow for one element. */
  private static final int MAX_GAP = 1024;

  private static final int WORK_OF_REPLACING = 10;
  private static final int HOLES_PER_WORK = 16;
  private static final int SLOT_BYTES = 8;
  private static final int VALUE_BYTES = 24;

  private final StandardRealm realm;
  private @Nullable JsValue[] dense;
  private long length;
  private boolean lengthWritable = true;
  private boolean named;
  private boolean sparse;
  private boolean reparented;

  public ArrayObject(
      StandardRealm realm, JsObject prototype, @Nullable JsValue[] elements, long length) {
    super(prototype, "Array");
    this.realm = realm;
    this.dense = elements;
    this.length = length;
  }

  public static boolean isArray(JsValue value) {
    return value instanceof ArrayObject
        || (value instanceof JsObject object && object.className().equals("Array"));
  }

  /** The array index that {@code key} spells, or -1. */
  static long indexOf(PropertyKey key) {
    long index = key.index();
    return index < MAX_LENGTH ? index : -1;
  }

  public long length() {
    return length;
  }

  public boolean hasWritableLength(long expected) {
    return lengthWritable && length == expected;
  }

  /** The element, if it is a plain one; else null. */
  public @Nullable JsValue plain(long index) {
    return index >= 0 && index < dense.length ? dense[(int) index] : null;
  }

  /** The element, if it is a plain one; null for a hole or anything else. */
  public @Nullable JsValue element(int index) {
    return plain(index);
  }

  /** Assigns an element if nothing could refuse or intercept that; false to go the general way. */
  public boolean put(Operations ops, int index, JsValue value) {
    if (replacePlain(index, value)) {
      return true;
    }
    if (index < 0
        || index > dense.length
        || sparse
        || reparented
        || realm.elementsInherited
        || !lengthWritable
        || !isExtensible()
        || isBuiltIn()) {
      return false;
    }
    if (index == dense.length) {
      int capacity = (int) Math.max(index + 4L, dense.length * 3L / 2);
      ops.budget().allocate((long) capacity * SLOT_BYTES / 2);
      dense = Arrays.copyOf(dense, capacity);
    }
    ops.budget().allocate(VALUE_BYTES);
    dense[index] = value;
    length = Math.max(length, index + 1L);
    return true;
  }

  /** Whether every name but {@code length} means what that realm's Array.prototype says. */
  public boolean inheritsOnlyFromArrayPrototypeOf(StandardRealm other) {
    return realm == other && !named && !reparented && !isBuiltIn();
  }

  @Override
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    reparented = true;
    return super.setPrototypeOf(ops, parent);
  }

  /** How many elements are plain. Looking at the holes is work too. */
  long countPlain(Budget budget) {
    int end = (int) Math.min(dense.length, length);
    budget.spend(end / HOLES_PER_WORK);
    long count = 0;
    for (int i = 0; i < end; i++) {
      count += dense[i] != null ? 1 : 0;
    }
    return count;
  }

  /** Replaces a plain element; false if there is none. */
  public boolean replacePlain(long index, JsValue value) {
    if (plain(index) == null) {
      return false;
    }
    dense[(int) index] = value;
    return true;
  }

  @Override
  public JsValue get(Operations ops, long index) {
    JsValue element = plain(index);
    return element != null ? element : super.get(ops, index);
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
    if (index < 0) {
      named |= !LENGTH.equals(key);
      return LENGTH.equals(key)
          ? defineLength(ops, change)
          : super.defineOwnProperty(ops, key, change);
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
    if (plain(index) == null) {
      return super.delete(key);
    }
    dense[(int) index] = null;
    return true;
  }

  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    for (int i = 0; i < Math.min(dense.length, length); i++) {
      if (dense[i] != null) {
        keys.add(PropertyKey.of(i));
      }
    }
    return withElements(keys, super.ownKeys());
  }

  private boolean defineElement(
      Operations ops, PropertyKey key, long index, PropertyDescriptor change) {
    JsValue element = plain(index);
    if (element == null
        && (!isExtensible()
            || index > dense.length + MAX_GAP
            || super.getOwnProperty(key) != null)) {
      sparse = true;
      return super.defineOwnProperty(ops, key, change);
    }
    PropertyDescriptor updated =
        (element == null ? PropertyDescriptor.EMPTY : PropertyDescriptor.data(element))
            .updatedBy(change);
    if (!(updated.isWritable() && updated.isEnumerable() && updated.isConfigurable())) {
      ops.budget().allocate(Budget.PROPERTY_BYTES);
      delete(key);
      sparse = true;
      store(key, updated);
      return true;
    }
    if (index >= dense.length) {
      int capacity = (int) Math.max(index + 4, dense.length * 3L / 2);
      ops.budget().allocate((long) capacity * SLOT_BYTES / 2);
      dense = Arrays.copyOf(dense, capacity);
    }
    if (element == null) {
      ops.budget().allocate(VALUE_BYTES);
    } else {
      ops.budget().spend(WORK_OF_REPLACING);
    }
    dense[(int) index] = updated.value();
    return true;
  }

  private PropertyDescriptor lengthProperty() {
    return PropertyDescriptor.constant(JsValue.of((double) length)).withWritable(lengthWritable);
  }

  private boolean defineLength(Operations ops, PropertyDescriptor change) {
    long lengthBefore = length;
    long wanted = change.hasValue() ? ops.toUint32(change.value()) : length;
    if (change.hasValue()
        && realm.has(LibraryRule.CHECKED_ARRAY_LENGTH)
        && wanted != ops.toNumber(change.value())) {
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
        from - wanted == 1 ? List.of(PropertyKey.of(wanted)) : super.ownKeys();
    ops.budget().spend(OwnKeys.workOfSorting(candidates.size()));
    for (int i = candidates.size() - 1; i >= 0 && reached == wanted; i--) {
      long index = indexOf(candidates.get(i));
      if (index >= wanted && index < from && !delete(candidates.get(i))) {
        reached = index + 1;
      }
    }
    int end = (int) Math.min(from, dense.length);
    if (reached < end) {
      ops.budget().spend((end - reached) / Budget.CHARACTERS_PER_WORK);
      Arrays.fill(dense, (int) reached, end, null);
    }
    return reached;
  }
}
