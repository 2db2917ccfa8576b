package dev.esops.script.compile;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyCache;
import dev.esops.interop.JavaData;
import dev.esops.script.fast.Property;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls to read or assign a property. Null says that it is not one of the usual
 * cases.
 *
 * <p>The JVM inlines only so many bytes into one method, and counts all of each method that it
 * takes. So these are short, and leave the rarer cases to another.
 */
final class Reads {
  private Reads() {}

  static boolean hasRealm(Operations ops) {
    return Internals.ACCESS.realmIfMade(ops) != null;
  }

  static @Nullable JsValue stored(@Nullable JsValue owner, PropertyCache cache) {
    return owner instanceof JsObject object ? cache.own(object) : null;
  }

  static JsValue named(Operations ops, JsValue owner, Property.Named property) {
    return property.get(ops, owner, property.name());
  }

  /** {@code "name" in owner}. */
  static JsValue has(Operations ops, JsValue owner, Property.Named property) {
    if (owner instanceof JavaData view && JavaData.isUsual(view, Intrinsic.OBJECT_PROTOTYPE)) {
      boolean own = !view.lacks(property.name());
      if (own || property.inherited().isAbsent(ops)) {
        return JsValue.of(own);
      }
    }
    return ops.apply(BinaryOp.IN, property.name(), owner);
  }

  /** The length, or -1. */
  static double length(@Nullable JsValue owner) {
    return owner instanceof ArrayObject array ? (double) array.length() : otherLength(owner);
  }

  private static double otherLength(@Nullable JsValue owner) {
    if (owner instanceof JsString text) {
      return text.length();
    }
    if (owner instanceof JavaData view) {
      return (double) view.length();
    }
    return owner instanceof IntegerIndexed typed && Property.hasUsualSizes(typed)
        ? typed.length
        : -1;
  }

  static @Nullable JsValue element(@Nullable JsValue owner, double key) {
    int index = (int) key;
    if (index != key) {
      return null;
    }
    return owner instanceof ArrayObject array ? array.element(index) : otherElement(owner, index);
  }

  private static @Nullable JsValue otherElement(@Nullable JsValue owner, int index) {
    if (owner instanceof IntegerIndexed typed) {
      return typed.number(index);
    }
    return owner instanceof JavaData view ? view.element(index) : null;
  }

  /** The characters of a string, if looking at them all is free; else null. */
  static @Nullable String shortText(@Nullable JsValue value) {
    return value instanceof JsString text && text.length() <= Budget.CHARACTERS_PER_WORK
        ? text.value()
        : null;
  }

  /** Assigns an element of an array; false if it is not one of the usual cases. */
  static boolean putElement(Operations ops, JsValue owner, double key, JsValue value) {
    int index = (int) key;
    return index == key
        && (owner instanceof ArrayObject array
            ? array.put(ops, index, value)
            : owner instanceof IntegerIndexed typed && typed.putNumber(index, value));
  }

  static boolean putStored(JsValue owner, PropertyCache cache, JsValue value) {
    return owner instanceof JsObject object && cache.assignOwn(object, value);
  }

  /**
   * Whether an assignment needs no {@link Property#unusual} reference, given its key's object half.
   */
  static boolean isUsual(JsValue owner, @Nullable JsValue key) {
    return owner instanceof JsObject
        && (key == null || key instanceof JsNumber || key instanceof JsString);
  }
}
