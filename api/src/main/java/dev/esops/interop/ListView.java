package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.DenseElements;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A Java collection or array as an array. */
final class ListView extends JavaView {
  private static final JsString LENGTH = JsValue.of("length");

  /** A copy's slot, with what stands for the element in it. */
  private static final int COPIED_BYTES = Charges.SLOT_BYTES + Budget.OBJECT_BYTES;

  final Collection<?> collection;

  /** The collection, if its elements are read where they are. */
  private final @Nullable List<?> inPlace;

  private final boolean threadSafe;
  private @Nullable Snapshot snapshot;

  ListView(Reading reading, Collection<?> collection) {
    super(reading, Intrinsic.ARRAY_PROTOTYPE);
    this.collection = collection;
    this.threadSafe = !(collection instanceof ArrayList) && Snapshot.isThreadSafe(collection);
    this.inPlace =
        !threadSafe && collection instanceof List<?> list && list instanceof RandomAccess
            ? list
            : null;
  }

  @Override
  public long length() {
    return isChanged() ? ((DenseElements) Objects.requireNonNull(copy()).object).length() : size();
  }

  @Override
  public long mostElements() {
    return isChanged() ? 0 : size();
  }

  @Override
  public @Nullable JsValue element(long index) {
    if (isChanged()) {
      JsValue stored = ((DenseElements) Objects.requireNonNull(copy()).object).plain(index);
      return stored == null ? null : resolve(stored);
    }
    Object element = at(index);
    return element == null ? null : read(element, (int) index);
  }

  @Override
  public JsValue get(Operations ops, long index) {
    JsValue element = element(index);
    return element != null ? element : super.get(ops, index);
  }

  @Override
  public @Nullable JsObject elementsToChange(Operations ops) {
    Copy copy = isCopiedOnWrite() && live(ops) == null ? copyToChange(ops) : null;
    return copy == null || copy.reparented ? null : copy.object;
  }

  @Override
  public JsValue resolve(JsValue stored) {
    return stored instanceof Copy.Unread unread ? read(unread.element, unread.index) : stored;
  }

  @Override
  public String className() {
    return "Array";
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    LiveWrites live = live(ops);
    if (live == null) {
      return super.defineOwnProperty(ops, key, change);
    }
    if (LENGTH.equals(key)) {
      live.setLength(collection, change);
    } else {
      live.set(collection, key.index(), change);
    }
    return true;
  }

  /** Java has no holes, so null stands for one. */
  @Override
  public boolean delete(PropertyKey key) {
    LiveWrites live = live(null);
    if (live == null || at(key.index()) == null) {
      return super.delete(key);
    }
    live.set(collection, key.index(), PropertyDescriptor.data(NULL));
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  boolean isContainer() {
    return origin == collection || origin.getClass().isArray();
  }

  @Override
  Intrinsic usualPrototype() {
    return Intrinsic.ARRAY_PROTOTYPE;
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    return LENGTH.equals(key) ? JsValue.of(size()) : at(key.index());
  }

  @Override
  List<PropertyKey> memberKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    for (int i = 0, size = size(); i < size; i++) {
      keys.add(PropertyKey.of(i));
    }
    keys.add(LENGTH);
    return keys;
  }

  @Override
  Iterable<?> members() {
    Class<?> component = origin.getClass().getComponentType();
    return component != null && component.isPrimitive() ? List.of() : elements();
  }

  @Override
  Object placeOf(Object key) {
    return key instanceof PropertyKey name ? (Object) (int) name.index() : key;
  }

  @Override
  PropertyDescriptor describe(PropertyKey key) {
    return LENGTH.equals(key)
        ? PropertyDescriptor.constant(JsValue.of(size())).withWritable(isCopiedOnWrite())
        : super.describe(key);
  }

  @Override
  Copy newCopy(Operations payer) {
    int size = size();
    Charges.checkRoom(payer, (long) COPIED_BYTES * size);
    List<JsValue> slots = new ArrayList<>(size);
    for (Object element = at(0); element != null; element = at(slots.size())) {
      slots.add(new Copy.Unread(element, slots.size()));
    }
    JsObject array = Objects.requireNonNull(evaluation).realm().newArray(slots);
    Charges.pay(payer, size / Charges.SLOTS_PER_WORK, (long) COPIED_BYTES * size, array);
    return new Copy(array);
  }

  private int size() {
    return threadSafe || snapshot != null ? elements().size() : collection.size();
  }

  /** The element as {@link #member} gives it. */
  private @Nullable Object at(long index) {
    // What is pushed on to a collection is first looked for, which must not copy it each time.
    boolean isBeyond =
        inPlace == null && snapshot == null && !threadSafe && index >= collection.size();
    List<?> elements = index < 0 || isBeyond ? List.of() : elements();
    try {
      return index >= 0 && index < elements.size()
          ? Objects.requireNonNullElse(elements.get((int) index), NULL)
          : null;
    } catch (IndexOutOfBoundsException shrunk) {
      return null; // Another thread has changed a list that is not known to be shared.
    }
  }

  private List<?> elements() {
    if (inPlace != null) {
      return inPlace;
    }
    Operations reader = evaluation;
    Snapshot known = snapshot;
    boolean mayHaveChanged = known != null && (reader == null || !known.isCurrent(reader));
    if (known == null || (mayHaveChanged && known.isOutdated(reader, collection))) {
      known =
          reader == null
              ? Snapshot.take(null, collection)
              : Internals.ACCESS.copies(reader).snapshotOf(reader, origin, collection);
      snapshot = known;
    } else if (mayHaveChanged && reader != null) {
      known = known.confirmed(reader);
      snapshot = known;
    }
    return known.elements();
  }
}
