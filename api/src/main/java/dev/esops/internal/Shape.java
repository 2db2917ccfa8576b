package dev.esops.internal;

import dev.esops.JsString;
import dev.esops.PropertyKey;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names of an object's stored properties, oldest first. A name's position is also that of its
 * value in the object's {@link Slots}. A name is a {@code String}, a symbol or a private name.
 */
public abstract sealed class Shape permits SharedShape, Dictionary {
  /** Up to this many names are searched one by one. */
  static final int SCANNED = 8;

  /** Null where a property was removed, and beyond {@link #size}. */
  @Nullable Object[] names;

  int size;

  /** The {@link #bitOf} every name that was ever added, which rules out most others at once. */
  long bits;

  Shape(@Nullable Object[] names, int size, long bits) {
    this.names = names;
    this.size = size;
    this.bits = bits;
  }

  public static Object nameOf(PropertyKey key) {
    return key instanceof JsString text ? text.value() : key;
  }

  public static long bitOf(Object name) {
    return 1L << (name instanceof String text ? text.hashCode() : name.hashCode());
  }

  /** How many positions are in use, counting some whose properties were removed. */
  public final int size() {
    return size;
  }

  /** The position of a name, or -1. */
  public final int positionOf(Object name) {
    return positionOf(name, bitOf(name));
  }

  /** The same, for a name whose {@link #bitOf} is known. */
  public final int positionOf(Object name, long bit) {
    return (bits & bit) == 0 ? -1 : search(name);
  }

  /** Whether this very object is the name at a position, which may be out of range. */
  public final boolean hasAt(int position, Object name) {
    return position < names.length && names[position] == name;
  }

  public final Object nameAt(int position) {
    return Objects.requireNonNull(names[position]);
  }

  abstract int search(Object name);

  final int scan(Object name) {
    for (int i = 0; i < size; i++) {
      if (areSame(name, names[i])) {
        return i;
      }
    }
    return -1;
  }

  static boolean areSame(Object name, @Nullable Object other) {
    return name instanceof String text ? text.equals(other) : name == other;
  }
}
