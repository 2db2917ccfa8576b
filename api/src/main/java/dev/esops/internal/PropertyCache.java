package dev.esops.internal;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A property's name at one place in a script, which remembers where in a table it last found it.
 * That is only a guess, checked at each use, so threads and realms may share it and objects need no
 * hidden classes.
 */
public final class PropertyCache {
  /** A longer chain of prototypes is left to the general way, which charges for each link. */
  private static final int FREE_LINKS = 4;

  private final JsString key;
  private final String name;
  private final long bit;

  /** At first it is beyond any table. */
  private int guess = Integer.MAX_VALUE;

  /** {@code key} should be interned, so that two places with one name agree at a glance. */
  public PropertyCache(JsString key) {
    this.key = key;
    this.name = key.value();
    this.bit = PropertyTable.bitOf(name);
  }

  /** Whether the name has been found in a table. */
  public boolean hasFound() {
    return guess != Integer.MAX_VALUE;
  }

  public JsString key() {
    return key;
  }

  /** The value of a stored data property of the object itself; else null. */
  public @Nullable JsValue own(JsObject object) {
    PropertyTable table = Internals.ACCESS.trustedTable(object);
    int position = table == null ? -1 : find(table);
    if (table == null || position < 0) {
      return null;
    }
    Object stored = table.storedAt(position);
    if (stored instanceof PropertyDescriptor property) {
      return property.isAccessor() ? null : property.value();
    }
    return (JsValue) stored;
  }

  /** {@code object.name}. */
  public JsValue get(Operations ops, JsObject object) {
    JsValue value = own(object);
    return value != null ? value : inherited(ops, object);
  }

  /** Assigns a stored property of the object itself, if that is all there is to do. */
  public boolean assignOwn(JsObject object, JsValue value) {
    PropertyTable table = Internals.ACCESS.trustedTable(object);
    int position = table == null ? -1 : find(table);
    return table != null && position >= 0 && table.assignAt(position, value);
  }

  /** {@code object.name = value}; false if that is refused. */
  public boolean set(Operations ops, JsObject object, JsValue value) {
    return assignOwn(object, value) || add(ops, object, value) || object.set(ops, key, value);
  }

  private int find(PropertyTable table) {
    int position = guess;
    if (table.hasAt(position, name)) {
      return position;
    }
    position = table.positionOf(name, bit);
    if (position >= 0 && position != guess) {
      guess = position;
    }
    return position;
  }

  private JsValue inherited(Operations ops, JsObject object) {
    JsObject link = object;
    for (int i = 0; i < FREE_LINKS && isPlainWithout(link); i++) {
      link = link.getPrototypeOf(ops);
      JsValue value = link == null ? JsValue.UNDEFINED : own(link);
      if (link == null || value != null) {
        return Objects.requireNonNull(value);
      }
    }
    return link.get(ops, key, object);
  }

  /** Adds the property, if nothing on the chain of prototypes has a say in that. */
  private boolean add(Operations ops, JsObject object, JsValue value) {
    if (!isPlainWithout(object) || !object.isExtensible()) {
      return false;
    }
    JsObject link = object.getPrototypeOf(ops);
    for (int i = 0; link != null; i++, link = link.getPrototypeOf(ops)) {
      if (i == FREE_LINKS
          || link instanceof IntegerIndexed
          || !(isPlainWithout(link) || link.getOwnProperty(key) == null)) {
        return false;
      }
    }
    PropertyTable table = Internals.ACCESS.table(object);
    ops.budget().allocate(table.bytesOfNext(), object);
    table.add(name, bit, value);
    return true;
  }

  private boolean isPlainWithout(JsObject object) {
    if (object.getClass() != JsObject.class) {
      return false;
    }
    PropertyTable table = Internals.ACCESS.trustedTable(object);
    return table == null || table.positionOf(name, bit) < 0;
  }
}
