package dev.esops.script.compile;

import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyCache;
import dev.esops.interop.Copies;
import dev.esops.interop.JavaValues;
import dev.esops.interop.JavaView;
import dev.esops.interop.ListView;
import dev.esops.interop.MapView;
import dev.esops.script.fast.Property;
import dev.esops.spi.Budget;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls to read a variable or a property, with no view made of the caller's
 * maps and lists. Null says that it is not one of the usual cases. Data that an adapter could apply
 * to is always a view, so none is met here.
 */
final class Reads {
  private Reads() {}

  /** What was found among the caller's variables, if it can be used as it is. */
  static @Nullable Object variable(Operations ops, @Nullable Object given) {
    // An edition may have to refuse a symbol or a BigInt.
    boolean plain =
        Internals.ACCESS.javaValues(ops.settings()) == JavaValues.PLAIN
            && !(given instanceof JsSymbol
                || given instanceof JsBigInt
                || given instanceof JavaView);
    return plain ? given : null;
  }

  /** The map whose entries are the owner's properties, if it takes any key without complaint. */
  static @Nullable Map<?, ?> map(Operations ops, @Nullable Object owner) {
    if (owner instanceof HashMap<?, ?> map) {
      return isAsGiven(ops, map) ? map : null;
    }
    return (owner instanceof MapView view
            && view.isAsGivenTo(ops)
            && view.unadapted() instanceof HashMap<?, ?> map)
        ? map
        : null;
  }

  private static boolean isAsGiven(Operations ops, Object data) {
    Copies copies = Internals.ACCESS.copiesIfMade(ops);
    return copies == null || !copies.isChanged(data);
  }

  static @Nullable Object stored(@Nullable Object owner, PropertyCache cache) {
    return owner instanceof JsObject object ? cache.own(object) : null;
  }

  static Object named(Operations ops, Object owner, Property.Named property) {
    Object entry =
        (owner instanceof AbstractMap<?, ?> map && isAsGiven(ops, map))
            ? MapView.peek(map, property.name().value())
            : null;
    return entry != null ? entry : property.get(ops, Pairs.valueIn(ops, owner), property.name());
  }

  /** For a name under which a map has given null. */
  static @Nullable Object missing(Operations ops, Map<?, ?> map, Property.Named property) {
    Object own = MapView.search(map, property.name().value());
    return (own == null && property.inherited().isAbsent(ops)) ? JsValue.UNDEFINED : own;
  }

  static int calls(Operations ops) {
    return Internals.ACCESS.calls(ops);
  }

  /** The length, or -1. */
  static double length(Operations ops, @Nullable Object owner) {
    if (owner instanceof ArrayObject array) {
      return (double) array.length();
    }
    if (owner instanceof ArrayList<?> list) {
      return isAsGiven(ops, list) ? list.size() : -1;
    }
    if (owner instanceof JsString text) {
      return text.length();
    }
    if (owner instanceof ListView list) {
      return (double) list.length();
    }
    if (owner instanceof IntegerIndexed typed && Property.hasUsualSizes(typed)) {
      return typed.length;
    }
    return owner instanceof String text ? text.length() : -1;
  }

  static @Nullable Object element(Operations ops, @Nullable Object owner, double key) {
    int index = (int) key;
    if (index != key) {
      return null;
    }
    if (owner instanceof ArrayObject array) {
      return array.element(index);
    }
    if (owner instanceof IntegerIndexed typed) {
      return typed.number(index);
    }
    Object elements =
        (owner instanceof ListView view && view.isAsGivenTo(ops)) ? view.unadapted() : owner;
    return (elements instanceof ArrayList<?> list
            && isAsGiven(ops, list)
            && index >= 0
            && index < list.size())
        ? list.get(index)
        : null;
  }

  static Object computed(Operations ops, Object owner, Object key, Property property) {
    JsValue name = Pairs.valueIn(ops, key);
    Map<?, ?> map = map(ops, owner);
    Object entry =
        (map != null
                && name instanceof JsString text
                && text.length() <= Budget.CHARACTERS_PER_WORK)
            ? map.get(text.value())
            : null;
    return entry != null ? entry : property.get(ops, Pairs.valueIn(ops, owner), name);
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
  static boolean isUsual(JsValue owner, @Nullable Object key) {
    return owner instanceof JsObject
        && (key == null
            || key instanceof JsNumber
            || key instanceof JsString
            || key instanceof String);
  }
}
