package dev.esops.interop;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import dev.esops.spi.Intrinsic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A Java list or array as an array. */
public final class ListView extends JavaView {
  private static final JsString LENGTH = JsValue.of("length");

  /** Any list is quick enough to index this near its start. */
  private static final int NEAR = 16;

  private static final int SLOTS_PER_WORK = 4;

  final List<?> list;
  private final JavaValues values;

  /** The elements of a list that is slow to index, for a view that has no evaluation to ask. */
  private @Nullable List<?> elements;

  ListView(Object origin, List<?> list, JavaValues values) {
    super(origin, Intrinsic.ARRAY_PROTOTYPE);
    this.list = list;
    this.values = values;
  }

  /** The list, if it is quick to index and {@code ops} may use its elements as they are. */
  public @Nullable List<?> inPlaceFor(Operations ops) {
    return isInPlaceFor(ops, values)
            && (list instanceof ArrayList || list instanceof RandomAccess || list.size() < NEAR)
        ? list
        : null;
  }

  /** Another array of the Java list's elements, which no script can reach to change. */
  public JsObject unshared() {
    Object origin = new Object();
    return (JsObject) within(evaluation(), new ListView(origin, list, values), origin);
  }

  public long length() {
    Copy copy = copy();
    return copy == null ? list.size() : lengthOf(copy);
  }

  /** How many of the Java list's elements may be left. A script has paid for any others. */
  public long mostElements() {
    return Math.min(length(), list.size());
  }

  /** The element, or null if it has to be looked for the general way. */
  public @Nullable JsValue find(long index) {
    return holds(index) && !isChanged() ? read(element((int) index)) : null;
  }

  @Override
  public String className() {
    return "Array";
  }

  @Override
  public JsValue get(Operations ops, long index) {
    JsValue element = find(index);
    return element != null ? element : super.get(ops, index);
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    long index = key.index();
    if (holds(index)) {
      return Objects.requireNonNullElse(element((int) index), NULL);
    }
    return LENGTH.equals(key) ? JsValue.of(list.size()) : null;
  }

  @Override
  List<PropertyKey> memberKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      keys.add(PropertyKey.of(i));
    }
    keys.add(LENGTH);
    return keys;
  }

  @Override
  JsValue convert(@Nullable Object member) {
    return values.convert(member);
  }

  @Override
  Iterable<?> members() {
    Class<?> component = origin().getClass().getComponentType();
    return component != null && component.isPrimitive() ? List.of() : list;
  }

  @Override
  PropertyDescriptor describe(PropertyKey key) {
    return LENGTH.equals(key)
        ? PropertyDescriptor.constant(JsValue.of(list.size())).withWritable(evaluation() != null)
        : super.describe(key);
  }

  @Override
  JsObject newCopy(Operations owner, @Nullable Operations writer) {
    int size = list.size();
    Copies.pay(owner, writer, size / SLOTS_PER_WORK, (long) Copies.SLOT_BYTES * size);
    return owner.realm().newArray(Collections.nCopies(size, Copy.UNREAD));
  }

  private static long lengthOf(Copy copy) {
    PropertyDescriptor length = Objects.requireNonNull(copy.object.getOwnProperty(LENGTH));
    return (long) ((JsNumber) length.value()).value();
  }

  private @Nullable Object element(int index) {
    List<?> quick = reaching(index);
    // A concurrent list may not keep to the size that it gave.
    return index < quick.size() ? quick.get(index) : UNDEFINED;
  }

  /** The elements in a list that is quick to index as far as this. */
  private List<?> reaching(int index) {
    if (list instanceof ArrayList || isQuickAt(index)) {
      return list;
    }
    Operations evaluation = evaluation();
    if (evaluation != null) {
      return Internals.ACCESS.copies(evaluation).indexed(evaluation, origin(), list);
    }
    List<?> known = elements;
    if (known == null || known.size() != list.size()) {
      known = Arrays.asList(list.toArray());
      elements = known;
    }
    return known;
  }

  private boolean isQuickAt(int index) {
    return list instanceof CollectionList
        ? list.size() < NEAR
        : index < NEAR || list instanceof RandomAccess;
  }

  private boolean holds(long index) {
    return index >= 0 && index < list.size();
  }
}
