package dev.esops.common.realm;

import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.internal.Internals;
import dev.esops.internal.SharedShape;
import dev.esops.interop.JavaData;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What built-ins do to properties in bulk, and descriptors to and from objects. */
public final class Properties {
  private static final int WORK_OF_WRITING = 2;
  private static final int WORK_OF_READING_DESCRIPTOR = 8;

  private static final SharedShape DATA =
      SharedShape.of("value", "writable", "enumerable", "configurable");
  private static final SharedShape ACCESSOR =
      SharedShape.of("get", "set", "enumerable", "configurable");

  private Properties() {}

  public static List<JsString> enumerableKeys(Operations ops, JsObject object) {
    List<JsString> names = new ArrayList<>();
    for (PropertyKey key : OwnKeys.of(ops, object)) {
      if (key instanceof JsString name && isEnumerable(object, key)) {
        names.add(name);
      }
    }
    return names;
  }

  public static boolean isEnumerable(JsObject object, PropertyKey key) {
    PropertyDescriptor property = JavaData.attributesOf(object, key);
    return property != null && property.isEnumerable();
  }

  /** The value of an own property that is enumerable, through its getter if it has one; or null. */
  public static @Nullable JsValue enumerableValue(
      Operations ops, JsObject object, PropertyKey key) {
    PropertyDescriptor property = object.getOwnProperty(ops, key);
    if (property == null || !property.isEnumerable()) {
      return null;
    }
    return property.getter() instanceof JsFunction getter
        ? getter.call(ops, object)
        : property.value();
  }

  public static void define(
      BuiltinCall in, JsObject object, PropertyKey key, PropertyDescriptor change) {
    in.budget().spend(WORK_OF_WRITING);
    if (!object.defineOwnProperty(in.ops(), key, change)) {
      throw refused(in, "define", object, key);
    }
  }

  /** CreateDataPropertyOrThrow. */
  public static void create(BuiltinCall in, JsObject object, PropertyKey key, JsValue value) {
    define(in, object, key, PropertyDescriptor.data(value));
  }

  public static void set(BuiltinCall in, JsObject object, PropertyKey key, JsValue value) {
    in.budget().spend(WORK_OF_WRITING);
    if (!object.set(in.ops(), key, value) && in.has(LibraryRule.THROWING_WRITES)) {
      throw refused(in, "assign", object, key);
    }
  }

  public static void delete(BuiltinCall in, JsObject object, PropertyKey key) {
    in.budget().spend(WORK_OF_WRITING);
    if (!object.delete(key) && in.has(LibraryRule.THROWING_WRITES)) {
      throw refused(in, "delete", object, key);
    }
  }

  public static PropertyDescriptor descriptorFrom(BuiltinCall in, JsValue attributes) {
    JsObject source = in.object(attributes);
    Operations ops = in.ops();
    in.budget().spend(WORK_OF_READING_DESCRIPTOR);
    PropertyDescriptor descriptor = PropertyDescriptor.EMPTY;
    for (String field : List.of("enumerable", "configurable", "value", "writable", "get", "set")) {
      if (source.hasProperty(ops, JsValue.of(field))) {
        JsValue value = source.get(ops, field);
        descriptor =
            switch (field) {
              case "enumerable" -> descriptor.withEnumerable(ops.toBoolean(value));
              case "configurable" -> descriptor.withConfigurable(ops.toBoolean(value));
              case "value" -> descriptor.withValue(value);
              case "writable" -> descriptor.withWritable(ops.toBoolean(value));
              case "get" -> descriptor.withGetter(value.isUndefined() ? value : in.callable(value));
              default -> descriptor.withSetter(value.isUndefined() ? value : in.callable(value));
            };
      }
    }
    if (descriptor.isAccessor() && descriptor.isData()) {
      throw in.typeError("A property cannot have get or set together with value or writable");
    }
    return descriptor;
  }

  public static JsObject objectFrom(BuiltinCall in, PropertyDescriptor property) {
    boolean accessor = property.isAccessor();
    return in.newObject(
        accessor ? ACCESSOR : DATA,
        accessor ? property.getter() : property.value(),
        accessor ? property.setter() : JsValue.of(property.isWritable()),
        JsValue.of(property.isEnumerable()),
        JsValue.of(property.isConfigurable()));
  }

  private static JsException refused(
      BuiltinCall in, String verb, JsObject object, PropertyKey key) {
    return in.typeError(
        "Cannot "
            + verb
            + " property "
            + Printing.brief(key.asValue())
            + " of "
            + Printing.brief(object));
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
  public static JsValue invoke(BuiltinCall in, JsValue value, JsString name) {
    JsObject object = in.ops().toObject(value);
    JsValue receiver = in.has(LibraryRule.PRIMITIVES_AS_OBJECTS) ? value : object;
    return in.callable(object.get(in.ops(), name, receiver)).call(in.ops(), receiver);
  }
}
