package dev.esops.script.compile;

import dev.esops.BinaryOp;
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
import dev.esops.interop.JavaValues;
import dev.esops.interop.JavaView;
import dev.esops.interop.ListView;
import dev.esops.interop.MapView;
import dev.esops.interop.MemberSite;
import dev.esops.interop.TreeAdapter;
import dev.esops.script.fast.Property;
import dev.esops.spi.Budget;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls to read a variable or a property, with no view made of the caller's
 * data. Null says that it is not one of the usual cases.
 *
 * <p>The JVM inlines only so many bytes into one method, and counts all of each method that it
 * takes. So these are short, and leave the rarer cases to another.
 */
final class Reads {
  private Reads() {}

  static long epoch(Operations ops) {
    return Internals.ACCESS.epoch(ops);
  }

  static boolean hasRealm(Operations ops) {
    return Internals.ACCESS.realmIfMade(ops) != null;
  }

  static boolean inPlace(Operations ops) {
    return Internals.ACCESS.valuesInPlace(ops) != null;
  }

  /** Whether what was found among the caller's variables can be used as it is. */
  static boolean isReady(Operations ops, @Nullable Object given) {
    return given instanceof JsValue value ? isReadyValue(value) : given != null && inPlace(ops);
  }

  /** An edition may have to refuse a symbol or a BigInt. */
  private static boolean isReadyValue(JsValue value) {
    return !(value instanceof JsSymbol || value instanceof JsBigInt || value instanceof JavaView);
  }

  /** The map behind a view, if it takes any key without complaint. */
  @SuppressWarnings("NonApiType") // Generated code calls HashMap's own method.
  static @Nullable HashMap<?, ?> viewedMap(Operations ops, @Nullable Object owner) {
    return owner instanceof MapView view && view.inPlaceFor(ops) instanceof HashMap<?, ?> map
        ? map
        : null;
  }

  @SuppressWarnings("NonApiType") // A call through the interface is slower where it is not inlined.
  static @Nullable Object get(HashMap<?, ?> map, String name) {
    return map.get(name);
  }

  static @Nullable Object ofRecord(
      Operations ops, @Nullable Object owner, MemberSite site, Property.Named property) {
    return orInherited(ops, site.read(ops, owner), property);
  }

  /** What a {@link TreeAdapter} of these values may be asked about, in place of the owner. */
  static @Nullable Object node(Operations ops, @Nullable Object owner, JavaValues values) {
    return Internals.ACCESS.valuesInPlace(ops) == values ? JavaView.dataOf(ops, owner) : null;
  }

  static @Nullable Object orInherited(
      Operations ops, @Nullable Object own, Property.Named property) {
    return own != MemberSite.ABSENT ? own : inherited(ops, property);
  }

  static double lengthInTree(TreeAdapter<?> tree, @Nullable Object node, double known) {
    return known >= 0 ? known : tree.size(node);
  }

  static @Nullable Object elementInTree(TreeAdapter<?> tree, @Nullable Object node, double key) {
    return key == (int) key ? tree.element(node, (int) key) : null;
  }

  static @Nullable Object memberInTree(TreeAdapter<?> tree, @Nullable Object node, Object key) {
    String name = shortText(key);
    Object own = name != null ? tree.member(node, name) : null;
    return own != MemberSite.ABSENT ? own : null;
  }

  /** For a name that the caller's data does not have. */
  static @Nullable Object inherited(Operations ops, Property.Named property) {
    return property.inherited().isAbsent(ops) ? JsValue.UNDEFINED : null;
  }

  static @Nullable Object stored(@Nullable Object owner, PropertyCache cache) {
    return owner instanceof JsObject object ? cache.own(object) : null;
  }

  static Object named(Operations ops, Object owner, Property.Named property) {
    Object entry =
        (owner instanceof AbstractMap<?, ?> map && inPlace(ops))
            ? MapView.peek(map, property.name().value())
            : null;
    return entry != null ? entry : property.get(ops, Pairs.valueIn(ops, owner), property.name());
  }

  /** {@code "name" in owner}. */
  static JsValue has(Operations ops, Object owner, Property.Named property) {
    if (owner instanceof HashMap<?, ?> map && inPlace(ops)) {
      String name = property.name().value();
      boolean own = map.get(name) != null || MapView.search(map, name) != null;
      if (own || inherited(ops, property) != null) {
        return JsValue.of(own);
      }
    }
    return ops.apply(BinaryOp.IN, property.name(), Pairs.valueIn(ops, owner));
  }

  /** The length, or -1. */
  static double length(Operations ops, @Nullable Object owner) {
    if (owner instanceof ArrayObject array) {
      return (double) array.length();
    }
    return owner instanceof ArrayList<?> list && inPlace(ops) ? list.size() : otherLength(owner);
  }

  private static double otherLength(@Nullable Object owner) {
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
    return owner instanceof ArrayList<?> list && inPlace(ops)
        ? (index >= 0 && index < list.size() ? list.get(index) : null)
        : otherElement(ops, owner, index);
  }

  private static @Nullable Object otherElement(Operations ops, @Nullable Object owner, int index) {
    if (owner instanceof IntegerIndexed typed) {
      return typed.number(index);
    }
    List<?> list = owner instanceof ListView view ? view.inPlaceFor(ops) : null;
    return list != null && index >= 0 && index < list.size() ? list.get(index) : null;
  }

  static Object computed(Operations ops, Object owner, Object key, Property property) {
    Map<?, ?> map =
        owner instanceof HashMap<?, ?> own && inPlace(ops) ? own : viewedMap(ops, owner);
    String name = shortText(key);
    Object entry = (map != null && name != null) ? map.get(name) : null;
    return entry != null ? entry : byTheNode(ops, owner, key, property);
  }

  /** The characters of a string in either form, if looking at them all is free; else null. */
  static @Nullable String shortText(@Nullable Object value) {
    if (value instanceof String text) {
      return text.length() <= Budget.CHARACTERS_PER_WORK ? text : null;
    }
    return value instanceof JsString text && text.length() <= Budget.CHARACTERS_PER_WORK
        ? text.value()
        : null;
  }

  private static JsValue byTheNode(Operations ops, Object owner, Object key, Property property) {
    return property.get(ops, Pairs.valueIn(ops, owner), Pairs.valueIn(ops, key));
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
