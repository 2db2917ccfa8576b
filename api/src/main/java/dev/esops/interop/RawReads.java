package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A read of {@link JavaData} in two steps: fetching what Java holds, and converting it. An inline
 * cache that knows the class in between leaves the JVM nothing to allocate.
 */
@SuppressWarnings("NonApiType") // The exact class is what a cache knows.
public final class RawReads {
  private RawReads() {}

  /** What the caller's variables hold under this name; null if nothing. */
  public static @Nullable Object variable(Map<String, ?> variables, String name) {
    return MapKeys.underString(variables, name);
  }

  /** Whether no adapter has a say in what the variables hold. */
  public static boolean hasPlainVariables(Operations ops) {
    return Internals.ACCESS.javaValues(ops.settings()).isPlain;
  }

  /** Whether the value is a view of a map that {@link #isPlain}. */
  public static boolean isPlainMap(Object value) {
    return value instanceof MapView view && isPlain(view);
  }

  /** What such a map holds under this name; null if nothing. */
  public static @Nullable Object member(Object map, String name) {
    return MapKeys.find(((MapView) map).map, name);
  }

  /** Whether the value is such a view of an {@code ArrayList}, which has this index. */
  public static boolean hasElement(Object value, int index) {
    return value instanceof ListView view
        && view.collection.getClass() == ArrayList.class
        && isPlain(view)
        && index >= 0
        && index < ((ArrayList<?>) view.collection).size();
  }

  /** What such a list holds there; null if another thread has just shortened it. */
  public static @Nullable Object element(Object list, int index) {
    try {
      Object element = ((ArrayList<?>) ((ListView) list).collection).get(index);
      return element != null ? element : JsValue.NULL;
    } catch (IndexOutOfBoundsException shrunk) {
      return null;
    }
  }

  public static JsValue valueOfVariable(Operations ops, Object raw, String name) {
    try {
      return JavaView.readAt(ops, Internals.ACCESS.javaValues(ops.settings()), raw, null, name);
    } catch (UnreadableValue failure) {
      return SharedValues.inPlaceOf(ops, raw, failure);
    }
  }

  /** What {@link JavaData#find} gives for a member. */
  public static Object foundMember(JsValue map, Object raw, PropertyKey key) {
    return raw instanceof PropertyDescriptor ? raw : ((JavaView) map).found(raw, key);
  }

  public static JsValue valueOfElement(Object list, Object raw, int index) {
    return ((JavaView) list).read(raw, index);
  }

  // A HashMap or ArrayList is mutable, so its view needs no place.

  public static JsValue mapIn(Object holder, HashMap<?, ?> map) {
    JavaView outer = (JavaView) holder;
    return outer.values.offersMembers()
        ? new Reading(outer.evaluation, outer.values, map).ofMap(map)
        : new MapView(outer, map);
  }

  public static JsValue mapVariable(Operations ops, HashMap<?, ?> map) {
    return new Reading(ops, Internals.ACCESS.javaValues(ops.settings()), map).ofMap(map);
  }

  public static JsValue listIn(Object holder, ArrayList<?> list) {
    JavaView outer = (JavaView) holder;
    JavaView view = new ListView(new Reading(outer.evaluation, outer.values, list), list);
    view.loan = outer.loan;
    return view;
  }

  /** Whether no adapter has a say in its members, and its evaluation has changed no Java data. */
  private static boolean isPlain(JavaView view) {
    return view.values.isPlain
        && view.evaluation != null
        && !Internals.ACCESS.hasChangedJava(view.evaluation);
  }
}
