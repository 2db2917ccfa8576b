package dev.esops.script.runtime;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.Exotic;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.internal.Shape;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.script.eval.Names;
import org.jspecify.annotations.Nullable;

/**
 * A property's name at one place in a script, which remembers at what position it last found it.
 * That is only a guess, checked at each use, so threads may share it, and it serves dictionaries.
 */
public final class NameLookup {
  /** A longer chain of prototypes is left to the general way, which charges for each link. */
  static final int FREE_LINKS = 4;

  final JsString key;
  final String name;
  final long bit;

  /** At first it is beyond any shape. */
  private int guess = Integer.MAX_VALUE;

  public NameLookup(JsString written) {
    // Interned, so that two places with one name agree at a glance.
    this.key = Names.interned(written);
    this.name = key.value();
    this.bit = Shape.bitOf(name);
  }

  /** The value of a stored data property of the object itself; else null. */
  public @Nullable JsValue ownValue(JsObject object) {
    int position = positionIn(object);
    Object stored = position < 0 ? null : Slots.at(object, position);
    if (stored instanceof PropertyDescriptor property) {
      return property.isAccessor() ? null : property.value();
    }
    return (JsValue) stored;
  }

  /** Reads the property, from {@code start} up, and gives a getter {@code receiver}. */
  JsValue get(Operations ops, JsObject start, JsValue receiver) {
    JsObject link = start;
    for (int i = 0; i < FREE_LINKS; i++) {
      JsValue value = ownValue(link);
      if (value != null) {
        return value;
      }
      if (link.getClass() != JsObject.class || !isAbsentFrom(link)) {
        break;
      }
      link = link.getPrototypeOf(ops);
      if (link == null) {
        return JsValue.UNDEFINED;
      }
    }
    return link.get(ops, key, receiver);
  }

  /** Assigns the property; false if that is refused. */
  boolean set(Operations ops, JsObject object, JsValue value) {
    if (Slots.assignAt(object, positionIn(object), value)) {
      return true;
    }
    if (!mayAddTo(ops, object)) {
      return object.set(ops, key, value);
    }
    add(ops, object, value);
    return true;
  }

  /** Adds the property to an ordinary object that lacks it; false, with nothing done, otherwise. */
  public boolean addTo(Operations ops, JsObject object, JsValue value) {
    if (!isOpenFor(object)) {
      return false;
    }
    add(ops, object, value);
    return true;
  }

  /**
   * Whether assigning would add the property, with nothing on the chain of prototypes in the way.
   */
  boolean mayAddTo(Operations ops, JsObject object) {
    if (!isOpenFor(object)) {
      return false;
    }
    JsObject link = object.getPrototypeOf(ops);
    for (int i = 0; link != null; i++, link = link.getPrototypeOf(ops)) {
      PropertyDescriptor inherited =
          link.getClass() == JsObject.class && isAbsentFrom(link) ? null : link.getOwnProperty(key);
      if (i == FREE_LINKS
          || link instanceof IntegerIndexed
          || Exotic.of(link) != null
          || (inherited != null && !inherited.isWritable())) {
        return false;
      }
    }
    return true;
  }

  /** The shape that adding the name leads to; null if it would be a dictionary. */
  @Nullable SharedShape after(Shape shape) {
    return shape instanceof SharedShape shared ? shared.with(name) : null;
  }

  /** Its position in the object's slots, if they can be read directly; else -1. */
  int positionIn(JsObject object) {
    if (!Internals.ACCESS.isTransparent(object)) {
      return -1;
    }
    Shape shape = Internals.ACCESS.shape(object);
    int position = guess;
    if (shape.hasAt(position, name)) {
      return position;
    }
    position = shape.positionOf(name, bit);
    if (position >= 0 && position != guess) {
      guess = position;
    }
    return position;
  }

  /** Whether the object stores no property of this name. */
  boolean isAbsentFrom(JsObject object) {
    return Internals.ACCESS.shape(object).positionOf(name, bit) < 0;
  }

  private boolean isOpenFor(JsObject object) {
    return object.getClass() == JsObject.class && object.isExtensible() && isAbsentFrom(object);
  }

  private void add(Operations ops, JsObject object, JsValue value) {
    Shape shape = Internals.ACCESS.shape(object);
    ops.budget().allocate(Slots.bytesOfNext(shape), object);
    SharedShape next = after(shape);
    if (next != null) {
      Slots.append(object, next, shape.size(), value);
    } else {
      Slots.add(object, name, value);
    }
  }
}
