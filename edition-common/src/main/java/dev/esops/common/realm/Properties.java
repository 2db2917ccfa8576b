package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.internal.Internals;
import dev.esops.internal.SharedShape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations on properties as built-ins use them: paid for, and by the library's rules. */
public final class Properties {
  private static final int WORK_OF_WRITING = 2;

  private static final SharedShape DATA =
      SharedShape.of("value", "writable", "enumerable", "configurable");
  private static final SharedShape ACCESSOR =
      SharedShape.of("get", "set", "enumerable", "configurable");

  private Properties() {}

  public static List<JsString> enumerableKeys(Operations ops, JsObject object) {
    List<JsString> names = new ArrayList<>();
    for (JsValue name : Perform.enumerableOwnNames(ops, object)) {
      names.add((JsString) name);
    }
    return names;
  }

  public static boolean isEnumerable(Operations ops, JsObject object, PropertyKey key) {
    PropertyDescriptor property = InternalMethods.attributes(ops, object, key);
    return property != null && property.isEnumerable();
  }

  /** The value of an own property that is enumerable, or null. One lookup does, if it may. */
  public static @Nullable JsValue enumerableValue(
      Operations ops, JsObject object, PropertyKey key) {
    PropertyDescriptor property = InternalMethods.getOwnProperty(ops, object, key);
    if (property == null || !property.isEnumerable()) {
      return null;
    }
    return (property.isData() && Dispatch.isDirect(ops))
        ? property.value()
        : Perform.get(ops, object, key);
  }

  public static void define(
      BuiltinCall in, JsObject object, PropertyKey key, PropertyDescriptor change) {
    in.budget().spend(WORK_OF_WRITING);
    Perform.definePropertyOrThrow(in.ops(), object, key, change);
  }

  /** CreateDataPropertyOrThrow. */
  public static void create(BuiltinCall in, JsObject object, PropertyKey key, JsValue value) {
    in.budget().spend(WORK_OF_WRITING);
    Perform.createDataPropertyOrThrow(in.ops(), object, key, value);
  }

  public static void set(BuiltinCall in, JsObject object, PropertyKey key, JsValue value) {
    in.budget().spend(WORK_OF_WRITING);
    Perform.set(in.ops(), object, key, value, in.has(LibraryRule.THROWING_WRITES));
  }

  public static void delete(BuiltinCall in, JsObject object, PropertyKey key) {
    in.budget().spend(WORK_OF_WRITING);
    if (in.ops().edition().supports(Operation.DELETE_PROPERTY_OR_THROW)) {
      Perform.deletePropertyOrThrow(in.ops(), object, key);
    } else {
      InternalMethods.delete(in.ops(), object, key, in.has(LibraryRule.THROWING_WRITES));
    }
  }

  /** FromPropertyDescriptor, for a property that an object has reported. */
  public static JsValue objectFrom(BuiltinCall in, @Nullable PropertyDescriptor property) {
    if (property == null || !Dispatch.isDirect(in.ops())) {
      return Perform.fromPropertyDescriptor(in.ops(), property);
    }
    boolean accessor = property.isAccessor();
    return in.newObject(
        accessor ? ACCESSOR : DATA,
        accessor ? property.getter() : property.value(),
        accessor ? property.setter() : JsValue.of(property.isWritable()),
        JsValue.of(property.isEnumerable()),
        JsValue.of(property.isConfigurable()));
  }

  /** ToPropertyKey, or in editions from before symbols, ToString. */
  public static PropertyKey key(Operations ops, JsValue value) {
    PropertyKey key =
        value instanceof JsString name && Internals.ACCESS.takesShortcuts(ops)
            ? name
            : ops.edition().supports(Operation.TO_PROPERTY_KEY)
                ? ops.toPropertyKey(value)
                : ops.toJsString(value);
    ops.budget().spendOnReading(key.asValue());
    return key;
  }

  /** Calls a method of a value. Older editions hand it the wrapper of a primitive. */
  public static JsValue invoke(BuiltinCall in, JsValue value, JsString name, JsValue... arguments) {
    return Perform.invoke(
        in.ops(),
        in.has(LibraryRule.PRIMITIVES_AS_OBJECTS) ? value : in.ops().toObject(value),
        name,
        arguments);
  }
}
