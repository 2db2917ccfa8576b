package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A script's writes to the maps, collections and arrays of a host that is {@link Sharing}. */
final class LiveWrites {
  private static final int WORK_OF_WRITING = 4;

  private final Operations ops;
  private final JavaView view;

  LiveWrites(Operations ops, JavaView view) {
    this.ops = ops;
    this.view = view;
  }

  void put(Map<?, ?> map, PropertyKey name, PropertyDescriptor change) {
    Object key = name instanceof JsString text ? MapKeys.keyFor(ops, map, text.value()) : null;
    if (key == null) {
      throw refusal("cannot have the key " + Printing.brief(name.asValue()));
    }
    Object replaced = MapKeys.under(map, key);
    Object value = like(replaced, valueOf(change));
    ops.budget().allocate(replaced == null ? Budget.PROPERTY_BYTES : 0, map);
    write(() -> LiveWrites.<Map<Object, @Nullable Object>>writable(map).put(key, value));
  }

  void remove(Map<?, ?> map, JsString name) {
    write(() -> map.remove(MapKeys.keyFor(ops, map, name.value())));
  }

  /** Assigns an element. A list that is too short grows, with null for a hole. */
  void set(Collection<?> collection, long index, PropertyDescriptor change) {
    JsValue given = valueOf(change);
    if (index < 0) {
      throw refusal("can have no property but its elements");
    }
    if (view.origin.getClass().isArray()) {
      setInArray(collection.size(), index, given);
      return;
    }
    if (index >= collection.size()) {
      Object value = like(collection.isEmpty() ? null : collection.iterator().next(), given);
      resize(collection, index);
      ops.budget().allocate(Budget.OBJECT_BYTES, collection);
      write(() -> LiveWrites.<Collection<@Nullable Object>>writable(collection).add(value));
      return;
    }
    List<@Nullable Object> list = writable(listOf(collection));
    ops.budget().spend(list instanceof ArrayList ? 0 : list.size() / Charges.SLOTS_PER_WORK);
    Object replaced = list.get((int) index);
    Object value = like(replaced != null ? replaced : list.get(0), given);
    write(() -> list.set((int) index, value));
  }

  void setLength(Collection<?> collection, PropertyDescriptor change) {
    double length = ops.toNumber(valueOf(change));
    if (length != ops.toUint32(length)) {
      throw ops.error(ErrorType.RANGE, ops.toString(length) + " is not a valid array length");
    }
    resize(collection, (long) length);
  }

  JsException refusal(String why) {
    return ops.error(
        ErrorType.TYPE,
        "Java's " + view.origin.getClass().getTypeName() + " " + why + ". Change a copy of it");
  }

  private void resize(Collection<?> collection, long length) {
    int size = collection.size();
    if (length != size && view.origin.getClass().isArray()) {
      throw refusal("has a fixed length");
    }
    if (length < size) {
      ops.budget().spend(size - length);
      write(
          length == 0 ? collection::clear : listOf(collection).subList((int) length, size)::clear);
    } else if (length > size && collection instanceof List) {
      // A set stays shorter than push expects when it has the element already.
      ops.budget().spend(length - size);
      ops.budget().allocate((length - size) * Charges.SLOT_BYTES, collection);
      List<@Nullable Object> holes = Collections.nCopies(Math.toIntExact(length - size), null);
      write(() -> LiveWrites.<List<@Nullable Object>>writable(collection).addAll(holes));
    }
  }

  private void setInArray(int length, long index, JsValue given) {
    if (index >= length) {
      throw refusal("has a fixed length");
    }
    Class<?> component = view.origin.getClass().getComponentType();
    Fit fit = JavaArguments.fit(ops, SharedValues.toJava(ops, given), component);
    if (fit == null) {
      throw refusal("cannot hold " + Printing.brief(given));
    }
    write(() -> Array.set(view.origin, (int) index, fit.value()));
  }

  private List<?> listOf(Collection<?> collection) {
    if (collection instanceof List<?> list) {
      return list;
    }
    throw refusal("has no positions, so it can only be added to or emptied");
  }

  private JsValue valueOf(PropertyDescriptor change) {
    PropertyDescriptor result = Copy.WRITABLE.updatedBy(change);
    if (!(change.hasValue()
        && result.isWritable()
        && result.isEnumerable()
        && result.isConfigurable())) {
      throw refusal("can hold only plain values");
    }
    return change.value();
  }

  /**
   * The value in the class of its neighbour, where it fits. Java erases the type of the elements,
   * and would fail far from here on finding an Integer among Doubles, or a string among enums.
   */
  private @Nullable Object like(@Nullable Object neighbour, JsValue given) {
    ops.budget().spendOnReading(given);
    Object value = SharedValues.toJava(ops, given);
    if (neighbour == null
        || value == null
        || neighbour.getClass() == value.getClass()
        || given instanceof JavaInstance) {
      return value;
    }
    if (view.values.adapters.take(neighbour) && !view.values.adapters.take(value)) {
      throw refusal("holds values that an adapter converts, and nothing converts them back");
    }
    if (value instanceof Number number && NumberArguments.isNumberType(neighbour.getClass())) {
      Fit fit = NumberArguments.fit(number, neighbour.getClass());
      return fit != null ? fit.value() : value;
    }
    Object parsed =
        value instanceof String text
            ? JavaTexts.parseExactly(text, JavaTexts.typeOf(neighbour))
            : null;
    return parsed != null ? parsed : value;
  }

  private void write(Runnable change) {
    ops.budget().spend(WORK_OF_WRITING);
    try {
      change.run();
    } catch (UnsupportedOperationException readOnly) {
      throw refusal("does not allow that change");
    } catch (ClassCastException
        | NullPointerException
        | IllegalArgumentException
        | IllegalStateException refused) {
      throw refusal("refused the value with " + refused);
    }
    if (view.origin instanceof Collection<?> collection) {
      Internals.ACCESS.javaCalls(ops).noteWrite(collection);
    } else if (view.values.offersMembers()) {
      Internals.ACCESS.javaCalls(ops).noteChange(); // The script may have the map's keySet.
    }
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // See like.
  private static <T> T writable(Object container) {
    return (T) container;
  }
}
