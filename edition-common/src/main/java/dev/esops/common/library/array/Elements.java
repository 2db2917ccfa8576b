package dev.esops.common.library.array;

import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.Properties;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/** An array or array-like object as the array methods use it. Every access costs work. */
final class Elements {
  private static final long MAX_LENGTH = (1L << 53) - 1;

  final JsObject object;
  private final BuiltinCall in;

  Elements(BuiltinCall in, JsObject object) {
    this.in = in;
    this.object = object;
  }

  /** The receiver of a method. */
  static Elements of(BuiltinCall in) {
    return new Elements(in, in.thisObject());
  }

  static Elements newArray(BuiltinCall in, long length) {
    if (length > ArrayObject.MAX_LENGTH) {
      throw in.rangeError(length + " is not a valid array length");
    }
    in.budget().allocate(2 * Budget.OBJECT_BYTES);
    return new Elements(
        in, new ArrayObject(in.realm(), in.realm().arrayPrototype(), new JsValue[0], length));
  }

  /** A new array to hold a method's result, of the kind that Symbol.species asks for. */
  Elements newOfSameKind(long length) {
    JsValue species =
        (in.hasSymbols() && ArrayObject.isArray(object))
            ? object.get(in.ops(), "constructor")
            : JsValue.UNDEFINED;
    if (species instanceof JsObject constructor) {
      species = constructor.get(in.ops(), JsSymbol.SPECIES);
      species = species.isNull() ? JsValue.UNDEFINED : species;
    }
    if (species.isUndefined()) {
      return newArray(in, length);
    }
    return new Elements(in, in.callable(species).construct(in.ops(), JsValue.of((double) length)));
  }

  long length() {
    return in.lengthOf(object);
  }

  void setLength(long length) {
    // Adding elements to an array has usually set it already.
    if (!(object instanceof ArrayObject array
        && array.hasWritableLength(length)
        && in.ops().tracer() == null)) {
      Properties.set(in, object, LibraryObject.LENGTH, JsValue.of((double) length));
    }
  }

  void requireRoomFor(long length) {
    if (length > MAX_LENGTH) {
      throw in.typeError(in.name() + " would make a length above 2^53 - 1");
    }
  }

  boolean has(long index) {
    in.budget().spend(1);
    return (object instanceof ArrayObject array && array.plain(index) != null)
        || object.hasProperty(in.ops(), PropertyKey.of(index));
  }

  JsValue get(long index) {
    in.budget().spend(1);
    return object.get(in.ops(), index);
  }

  /** The element, or null for a hole. */
  @Nullable JsValue find(long index) {
    return has(index) ? get(index) : null;
  }

  void set(long index, JsValue value) {
    in.budget().spend(1);
    if (!(object instanceof ArrayObject array && array.replacePlain(index, value))) {
      Properties.set(in, object, PropertyKey.of(index), value);
    }
  }

  /** Assigns an element, or for null deletes it. */
  void put(long index, @Nullable JsValue value) {
    if (value != null) {
      set(index, value);
    } else {
      in.budget().spend(2);
      Properties.delete(in, object, PropertyKey.of(index));
    }
  }

  /** Adds an element to a result, or for null leaves a hole. */
  void add(long index, @Nullable JsValue value) {
    if (value != null && in.has(LibraryRule.THROWING_WRITES)) {
      in.budget().spend(1);
      Properties.define(in, object, PropertyKey.of(index), PropertyDescriptor.data(value));
    } else if (value != null) {
      set(index, value);
    }
  }

  /** Moves {@code count} elements, holes included, starting from the end that overwrites none. */
  void move(long from, long to, long count) {
    for (long i = 0; i < count; i++) {
      long offset = to < from ? i : count - 1 - i;
      put(to + offset, find(from + offset));
    }
  }
}
