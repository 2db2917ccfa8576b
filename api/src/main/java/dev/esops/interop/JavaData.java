package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Exotic;
import dev.esops.internal.IntegerIndexed;
import dev.esops.spi.Intrinsic;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of the caller's objects, as a JavaScript one. This is all that the library and the evaluator
 * know of Java data: every read, listing and write goes through it, whatever class is behind it.
 */
public abstract sealed class JavaData extends JsObject permits JavaView {
  JavaData(Intrinsic prototype) {
    super(prototype, false);
  }

  public static boolean hasVariable(Map<String, ?> variables, String name) {
    return MapKeys.hasString(variables, name);
  }

  /** As {@link #getOwnProperty}, with no promise about the value, so that no member is read. */
  public static @Nullable PropertyDescriptor attributesOf(
      Operations ops, JsObject object, PropertyKey key) {
    if (Exotic.of(object) != null || object instanceof IntegerIndexed) {
      return object.getOwnProperty(ops, key);
    }
    return object instanceof JavaView view ? view.attributes(key) : object.getOwnProperty(key);
  }

  /** Whether the value is Java data that no script has changed, and that has this prototype. */
  public static boolean isUsual(JsValue value, Intrinsic prototype) {
    return value instanceof JavaView view
        && view.usualPrototype() == prototype
        && !view.isChanged();
  }

  /** The Java object behind a value that is made anew at each read; null for any other value. */
  public static @Nullable Object originOf(JsValue value) {
    if (value instanceof JavaView view) {
      return view.origin;
    }
    if (value instanceof JavaFunction function) {
      return function.origin();
    }
    return value instanceof JavaType named ? named.type : null;
  }

  /** The Java object behind one whose content only Java can compare; or null. */
  public static @Nullable Object opaqueOriginOf(JsObject object) {
    if (object instanceof LateRead unread) {
      return unread.value();
    }
    return object instanceof JavaFunction || (object instanceof ObjectView view && view.isOpaque())
        ? originOf(object)
        : null;
  }

  /** Whether a script has written to this object, so that the Java one no longer describes it. */
  public abstract boolean isChanged();

  /** The value or the descriptor that a search for the key finds before any prototype; or null. */
  public abstract @Nullable Object find(PropertyKey key);

  /** Whether only its prototypes can have anything under the key. It converts no member. */
  public abstract boolean lacks(PropertyKey key);

  /** At least the first few keys, in any order, without the cost of listing them all. */
  public abstract Iterable<PropertyKey> firstKeys(int few);

  /** Assigns an own property without reading it; false to go the general way. */
  public abstract boolean assign(Operations ops, PropertyKey key, JsValue value);

  /** The object that holds this one's private fields, or null. */
  public abstract @Nullable JsObject fields();

  /** The same, made if need be, for an object that is extensible or has them already. */
  public abstract JsObject fieldsToChange(Operations ops);

  /** Whether it stands for a Java map. */
  public final boolean isMap() {
    return this instanceof MapView;
  }

  /** Reads a property that {@link #find} has not found. */
  public final JsValue inherited(Operations ops, PropertyKey key) {
    // Other kinds may have members that their class adds, behind all prototypes.
    JsObject start = isMap() ? getPrototypeOf(ops) : this;
    return start == null ? UNDEFINED : start.get(ops, key, this);
  }

  /** The length of an array; -1 for any other object. */
  public long length() {
    return -1;
  }

  /** At most this many of its keys are indices that no script has paid for. */
  public long mostElements() {
    return 0;
  }

  /** An array's element, or null if it has to be looked for the general way. */
  public @Nullable JsValue element(long index) {
    return null;
  }

  /**
   * The array that holds a changed array's elements, made if need be; null if there can be none. A
   * value taken from it must go through {@link #resolve}.
   */
  public @Nullable JsObject elementsToChange(Operations ops) {
    return null;
  }

  /** The value for what {@link #elementsToChange} holds. */
  public JsValue resolve(JsValue stored) {
    return stored;
  }

  /** Sets the time value of a date; false if this is no date, or is read-only. */
  public boolean setTime(Operations ops, double time) {
    return false;
  }
}
