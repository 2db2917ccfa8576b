package dev.esops.internal;

import static dev.esops.internal.Internals.ACCESS;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Origin;
import dev.esops.internal.prelude.Survey;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object's stored properties, with no check of attributes. What is stored under a name of its
 * {@link Shape} is the bare {@link JsValue} of a property as assignment makes it, and the {@link
 * PropertyDescriptor} of any other, unless it has been given a {@link PropertyCell}, or is still
 * with the {@link Origin} of a copy.
 */
public final class Slots {
  public static final Object[] NONE = {};

  /** What each of an object's first few properties is charged: two references and a number. */
  public static final int PROPERTY_BYTES = 40;

  /** What an object's slots and dictionary are charged, before any property. */
  public static final int BYTES = 64;

  private static final int FIRST_CAPACITY = 4;

  private Slots() {}

  /** What to store for this complete descriptor. */
  public static Object compact(PropertyDescriptor property) {
    return (property.isWritable() && property.isEnumerable() && property.isConfigurable())
        ? property.value()
        : property;
  }

  /** The descriptor for what {@link #get} gave. */
  public static @Nullable PropertyDescriptor describe(@Nullable Object stored) {
    return stored instanceof JsValue value
        ? PropertyDescriptor.data(value)
        : (PropertyDescriptor) stored;
  }

  public static boolean isEmpty(JsObject object) {
    return ACCESS.shape(object).size == 0;
  }

  /** What one more property takes up, without its name's characters. */
  public static int bytesOfNext(Shape shape) {
    return shape.size < Shape.SCANNED ? PROPERTY_BYTES : Budget.PROPERTY_BYTES;
  }

  /** An ordinary object that takes over the values for a shape, charged to the budget. */
  public static JsObject newObject(Operations ops, SharedShape shape, Object... values) {
    JsObject object = ops.realm().newObject();
    ops.budget().allocate(Budget.OBJECT_BYTES + bytesOf(values.length), object);
    return fill(object, shape, values);
  }

  /** What this many properties take up, with their slots. */
  public static long bytesOf(int count) {
    return BYTES + (long) count * (count < Shape.SCANNED ? PROPERTY_BYTES : Budget.PROPERTY_BYTES);
  }

  /** The value or descriptor under a name, or null. */
  public static @Nullable Object get(JsObject object, Object name) {
    int position = ACCESS.shape(object).positionOf(name);
    return position < 0 ? null : at(object, position);
  }

  /** The same, by its position. */
  public static @Nullable Object at(JsObject object, int position) {
    Object stored = ACCESS.slots(object)[position];
    if (stored instanceof Origin<?> origin) {
      return fetch(object, position, origin);
    }
    return stored instanceof PropertyCell cell ? cell.stored() : stored;
  }

  /** Gives a copy the original's names. Each slot holds the {@link Origin} until it is used. */
  public static void copy(JsObject original, JsObject copy, Copier copier) {
    Shape shape = ACCESS.shape(original);
    Object[] slots = shape.size == 0 ? NONE : new Object[shape.size];
    if (shape.size > 0) {
      Arrays.fill(slots, copier.origin(original, survey -> showAll(original, survey)));
    }
    ACCESS.setSlots(copy, slots);
    ACCESS.setShape(copy, shape instanceof Dictionary own ? own.borrow() : shape);
  }

  private static void showAll(JsObject original, Survey survey) {
    Shape shape = ACCESS.shape(original);
    for (int i = 0; i < shape.size; i++) {
      survey.check(shape.names[i], at(original, i));
    }
  }

  /** It goes by name, since removing a property may have moved the others. */
  private static @Nullable Object fetch(JsObject copy, int position, Origin<?> origin) {
    Object name = ACCESS.shape(copy).names[position];
    Object stored = name == null ? null : origin.fetch(get((JsObject) origin.original(), name));
    ACCESS.slots(copy)[position] = stored;
    return stored;
  }

  public static void put(JsObject object, Object name, Object stored) {
    if (stored instanceof PropertyDescriptor property && !property.isWritable()) {
      ACCESS.noteRestriction(object);
    }
    int position = ACCESS.shape(object).positionOf(name);
    if (position < 0) {
      add(object, name, stored);
    } else if (!(ACCESS.slots(object)[position] instanceof PropertyCell cell
        && cell.keep(stored))) {
      ACCESS.slots(object)[position] = stored;
    }
  }

  /** Adds a name that is not there. */
  public static void add(JsObject object, Object name, Object stored) {
    Shape shape = ACCESS.shape(object);
    Shape next =
        shape instanceof SharedShape shared && ACCESS.mayShareShape(object)
            ? shared.following(name)
            : null;
    int position = shape.size;
    if (next == null) {
      Dictionary own = dictionaryOf(object);
      own.add(name);
      next = own;
    }
    append(object, next, position, stored);
  }

  /** Gives the object a shape that has one more name, at this position. */
  public static void append(JsObject object, Shape next, int position, Object stored) {
    @Nullable Object[] slots = ACCESS.slots(object);
    if (position >= slots.length) {
      slots =
          position == 0
              ? new Object[FIRST_CAPACITY]
              : Arrays.copyOf(slots, Math.max(2 * position, FIRST_CAPACITY));
      ACCESS.setSlots(object, slots);
    }
    slots[position] = stored;
    ACCESS.setShape(object, next);
  }

  /** Gives an object that has no properties yet these values, each as assignment would make it. */
  public static <T extends JsObject> T fill(T object, SharedShape shape, Object... values) {
    ACCESS.setSlots(object, values);
    ACCESS.setShape(object, shape);
    return object;
  }

  /** Assigns a property that is writable and enumerable; false for any other, and for -1. */
  public static boolean assignAt(JsObject object, int position, JsValue value) {
    @Nullable Object[] slots = ACCESS.slots(object);
    Object stored = position < 0 ? null : slots[position];
    if (stored instanceof JsValue) {
      slots[position] = changesOften(stored, value) ? new PropertyCell(value, true) : value;
    } else if (stored instanceof PropertyCell cell) {
      cell.set(value);
    } else if (stored instanceof PropertyDescriptor property
        && property.isWritable()
        && property.isEnumerable()) {
      slots[position] = property.withValue(value);
    } else {
      return stored instanceof Origin
          && at(object, position) != null
          && assignAt(object, position, value);
    }
    return true;
  }

  /** A fraction that replaces a number is likely to be replaced too, so it is given a cell. */
  public static boolean changesOften(Object stored, Object value) {
    return value instanceof JsNumber number
        && number.value() != (int) number.value()
        && stored instanceof JsNumber;
  }

  public static void remove(JsObject object, Object name) {
    int position = ACCESS.shape(object).positionOf(name);
    if (position >= 0) {
      if (ACCESS.slots(object)[position] instanceof PropertyCell cell) {
        cell.detach();
      }
      Dictionary own = dictionaryOf(object);
      own.remove(position, ACCESS.slots(object));
      ACCESS.setShape(object, own);
    }
  }

  /** The cell of a property that is writable and enumerable, made if need be; else null. */
  public static @Nullable PropertyCell cellOf(JsObject object, Object name) {
    int position = ACCESS.shape(object).positionOf(name);
    Object stored = position < 0 ? null : ACCESS.slots(object)[position];
    if (stored instanceof PropertyCell cell) {
      return cell;
    }
    PropertyDescriptor property = position < 0 ? null : describe(at(object, position));
    if (property == null || !property.isWritable() || !property.isEnumerable()) {
      return null;
    }
    PropertyCell cell = new PropertyCell(property.value(), property.isConfigurable());
    ACCESS.slots(object)[position] = cell;
    return cell;
  }

  /** Hides the object's slots from inline caches, so that its own methods see every access. */
  public static void makeOpaque(JsObject object) {
    ACCESS.setShape(object, dictionaryOf(object));
    ACCESS.makeOpaque(object);
    Shape shape = ACCESS.shape(object);
    for (int position = 0; position < shape.size; position++) {
      dropCellAt(object, position);
    }
  }

  /** Makes whoever holds the cell of this property look for it again. */
  public static void dropCell(JsObject object, Object name) {
    dropCellAt(object, ACCESS.shape(object).positionOf(name));
  }

  private static void dropCellAt(JsObject object, int position) {
    if (position >= 0 && ACCESS.slots(object)[position] instanceof PropertyCell cell) {
      ACCESS.slots(object)[position] = cell.stored();
      cell.detach();
    }
  }

  /** A new list of the oldest keys, at most this many. Private names are left out. */
  public static List<PropertyKey> keys(JsObject object, int most) {
    Shape shape = ACCESS.shape(object);
    List<PropertyKey> keys = new ArrayList<>(Math.min(most, shape.size));
    for (int i = 0; i < shape.size && keys.size() < most; i++) {
      Object name = shape.names[i];
      if (name instanceof String || name instanceof JsSymbol) {
        keys.add(name instanceof String text ? JsValue.of(text) : (JsSymbol) name);
      }
    }
    return keys;
  }

  /**
   * Each name and its value, in turn, if all are as assignment makes them and {@linkplain
   * KeyOrder#isByAge ordered by age}; else null.
   */
  public static @Nullable Object @Nullable [] plainEntries(JsObject object) {
    Shape shape = ACCESS.shape(object);
    @Nullable Object[] entries = new Object[2 * shape.size];
    for (int i = 0; i < shape.size; i++) {
      Object stored = at(object, i);
      if (!(KeyOrder.isByAge(shape.names[i]) && stored instanceof JsValue)) {
        return null;
      }
      entries[2 * i] = shape.names[i];
      entries[2 * i + 1] = stored;
    }
    return entries;
  }

  private static Dictionary dictionaryOf(JsObject object) {
    Shape shape = ACCESS.shape(object);
    return shape instanceof Dictionary own && !own.isBorrowed
        ? own
        : new Dictionary(shape, Math.max(2 * shape.size, FIRST_CAPACITY));
  }
}
