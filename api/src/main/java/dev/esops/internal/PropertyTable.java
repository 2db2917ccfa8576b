package dev.esops.internal;

import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object's stored properties, in order of age. A name is a {@code String}, a {@link JsSymbol},
 * or a private name, which is never listed. What is stored under it is the bare {@link JsValue} of
 * a property as assignment makes it, and the {@link PropertyDescriptor} of any other, unless it has
 * been given a {@link PropertyCell}.
 */
public final class PropertyTable {
  /** Up to this many properties are searched one by one. */
  private static final int SCANNED = 8;

  /** Two references, and the number that the property may be the only one to keep. */
  public static final int SCANNED_BYTES = 40;

  /** The table itself, with its first array. */
  public static final int BYTES = 64;

  private static final long MAX_ARRAY_INDEX = (1L << 32) - 2;

  /** Each name, followed by what is stored. Both are null for a property that was removed. */
  private @Nullable Object[] entries;

  private int end;

  /** The {@link #bitOf} every name that was ever added, which rules out most others at once. */
  private long nameBits;

  /** Where each name is, in a large table. A HashMap stays fast if a script makes names collide. */
  private @Nullable Map<Object, Integer> positions;

  public PropertyTable(int capacity) {
    this.entries = new Object[2 * Math.max(capacity, 1)];
  }

  public static Object nameOf(PropertyKey key) {
    return key instanceof JsString text ? text.value() : key;
  }

  static long bitOf(Object name) {
    return 1L << (name instanceof String text ? text.hashCode() : name.hashCode());
  }

  /** What to store for this complete descriptor. */
  public static Object compact(PropertyDescriptor property) {
    return (property.isWritable() && property.isEnumerable() && property.isConfigurable())
        ? property.value()
        : property;
  }

  /** The descriptor for what was stored. */
  public static @Nullable PropertyDescriptor describe(@Nullable Object stored) {
    return stored instanceof JsValue value
        ? PropertyDescriptor.data(value)
        : (PropertyDescriptor) stored;
  }

  /** The standard's order of keys: array indices ascending, then strings and symbols by age. */
  public static void sort(List<PropertyKey> keys) {
    long previous = 0;
    for (PropertyKey key : keys) {
      long rank = rank(key);
      if (rank < previous) {
        keys.sort(Comparator.comparingLong(PropertyTable::rank));
        return;
      }
      previous = rank;
    }
  }

  private static long rank(PropertyKey key) {
    long index = key.index();
    if (index >= 0 && index <= MAX_ARRAY_INDEX) {
      return index;
    }
    return key instanceof JsString ? MAX_ARRAY_INDEX + 1 : MAX_ARRAY_INDEX + 2;
  }

  /** How many properties there are, counting some that were removed. */
  public int sizeAtMost() {
    return end / 2;
  }

  /** What one more property takes up, without its name's characters. */
  public int bytesOfNext() {
    return end < 2 * SCANNED ? SCANNED_BYTES : Budget.PROPERTY_BYTES;
  }

  public @Nullable Object get(Object name) {
    int position = positionOf(name, bitOf(name));
    return position < 0 ? null : storedAt(position);
  }

  /** The cell of a property that can have one, made if need be; else {@link PropertyCell#NONE}. */
  public PropertyCell cellOf(Object name) {
    int position = positionOf(name, bitOf(name));
    Object stored = position < 0 ? null : entries[position + 1];
    if (stored instanceof PropertyDescriptor property && fitsCell(property, false)) {
      stored = new PropertyCell(property.value());
      entries[position + 1] = stored;
    }
    return stored instanceof PropertyCell cell ? cell : PropertyCell.NONE;
  }

  /** Adds a property that is not here. */
  public void putCell(Object name, PropertyCell cell, boolean configurable) {
    cell.configurable = configurable;
    add(name, bitOf(name), cell);
  }

  public void put(Object name, Object stored) {
    long bit = bitOf(name);
    int position = positionOf(name, bit);
    if (position < 0) {
      add(name, bit, stored);
    } else if (entries[position + 1] instanceof PropertyCell cell) {
      if (stored instanceof PropertyDescriptor property && fitsCell(property, cell.configurable)) {
        cell.object = property.value();
      } else {
        cell.detach();
        entries[position + 1] = stored;
      }
    } else {
      entries[position + 1] = stored;
    }
  }

  /** Assigns a property that is here, writable and enumerable; false for any other. */
  public boolean assign(Object name, JsValue value) {
    int position = positionOf(name, bitOf(name));
    return position >= 0 && assignAt(position, value);
  }

  public void remove(Object name) {
    int position = positionOf(name, bitOf(name));
    if (position < 0) {
      return;
    }
    if (entries[position + 1] instanceof PropertyCell cell) {
      cell.detach();
    }
    entries[position] = null;
    entries[position + 1] = null;
    if (positions != null) {
      positions.remove(name);
    }
    if (positions == null || 4 * positions.size() < end) {
      closeGaps();
    }
  }

  /** A new table with the names of this one, from which none was removed, and these values. */
  public PropertyTable filledWith(JsValue[] values) {
    PropertyTable filled = new PropertyTable(values.length);
    for (int i = 0; i < values.length; i++) {
      filled.entries[2 * i] = entries[2 * i];
      filled.entries[2 * i + 1] = values[i];
    }
    filled.end = end;
    filled.nameBits = nameBits;
    filled.positions = positions == null ? null : new HashMap<>(positions);
    return filled;
  }

  /** A new list of the oldest keys, at most this many. */
  public List<PropertyKey> keys(int most) {
    List<PropertyKey> keys = new ArrayList<>(Math.min(most, end / 2));
    for (int i = 0; i < end && keys.size() < most; i += 2) {
      Object name = entries[i];
      if (name instanceof String || name instanceof JsSymbol) {
        keys.add(name instanceof String text ? JsValue.of(text) : (JsSymbol) name);
      }
    }
    return keys;
  }

  /**
   * A copy of each name and its value, in turn, if all are as assignment makes them and {@linkplain
   * #isOrderedByAge ordered by age}; else null.
   */
  public @Nullable Object @Nullable [] plainEntries() {
    for (int i = 0; i < end; i += 2) {
      if (!(isOrderedByAge(entries[i]) && entries[i + 1] instanceof JsValue)) {
        return null;
      }
    }
    return Arrays.copyOf(entries, end);
  }

  /** Whether this is a string that, at a glance, is no array index. */
  public static boolean isOrderedByAge(@Nullable Object name) {
    return name instanceof String text
        && (text.isEmpty() || text.charAt(0) > '9' || text.charAt(0) < '0');
  }

  /** Whether this very string is the name at a position, which may be out of range. */
  @SuppressWarnings("ReferenceEquality") // An equal name is found by the search that follows.
  boolean hasAt(int position, String name) {
    return position < entries.length && entries[position] == name;
  }

  /** A value or a descriptor; a cell reads as a descriptor. */
  @Nullable Object storedAt(int position) {
    Object stored = entries[position + 1];
    return stored instanceof PropertyCell cell
        ? PropertyDescriptor.data(cell.value()).withConfigurable(cell.configurable)
        : stored;
  }

  boolean assignAt(int position, JsValue value) {
    Object stored = entries[position + 1];
    if (stored instanceof PropertyCell cell) {
      cell.object = value;
    } else if (!(stored instanceof PropertyDescriptor property)) {
      entries[position + 1] = value;
    } else if (property.isWritable() && property.isEnumerable()) {
      entries[position + 1] = property.withValue(value);
    } else {
      return false;
    }
    return true;
  }

  /** The position of a name whose bit is given, or -1. */
  int positionOf(Object name, long bit) {
    return (nameBits & bit) == 0 ? -1 : search(name);
  }

  /** Adds a name that is not here. */
  void add(Object name, long bit, Object stored) {
    if (end == entries.length) {
      entries = Arrays.copyOf(entries, 2 * end);
    }
    entries[end] = name;
    entries[end + 1] = stored;
    nameBits |= bit;
    end += 2;
    if (positions != null) {
      positions.put(name, end - 2);
    } else if (end > 2 * SCANNED) {
      index();
    }
  }

  private int search(Object name) {
    if (positions != null) {
      return positions.getOrDefault(name, -1);
    }
    for (int i = 0; i < end; i += 2) {
      if (name instanceof String text ? text.equals(entries[i]) : name == entries[i]) {
        return i;
      }
    }
    return -1;
  }

  private void closeGaps() {
    int kept = 0;
    for (int i = 0; i < end; i += 2) {
      if (entries[i] != null) {
        entries[kept++] = entries[i];
        entries[kept++] = entries[i + 1];
      }
    }
    Arrays.fill(entries, kept, end, null);
    end = kept;
    positions = null;
    if (end > 2 * SCANNED) {
      index();
    }
  }

  private void index() {
    Map<Object, Integer> all = new HashMap<>();
    for (int i = 0; i < end; i += 2) {
      all.put(entries[i], i);
    }
    positions = all;
  }

  private static boolean fitsCell(PropertyDescriptor property, boolean configurable) {
    return property.isWritable()
        && property.isEnumerable()
        && property.isConfigurable() == configurable;
  }
}
