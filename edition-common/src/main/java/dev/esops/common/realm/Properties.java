package dev.esops.common.realm;

import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import java.util.ArrayList;
import java.util.List;

/** What built-ins do to properties in bulk, and descriptors to and from objects. */
public final class Properties {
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
    PropertyDescriptor property = object.getOwnProperty(key);
    return property != null && property.isEnumerable();
  }

  public static void define(
      BuiltinCall in, JsObject object, PropertyKey key, PropertyDescriptor change) {
    if (!object.defineOwnProperty(in.ops(), key, change)) {
      throw refused(in, "define", object, key);
    }
  }

  public static void set(BuiltinCall in, JsObject object, PropertyKey key, JsValue value) {
    if (!object.set(in.ops(), key, value) && in.has(LibraryRule.THROWING_WRITES)) {
      throw refused(in, "assign", object, key);
    }
  }

  public static void delete(BuiltinCall in, JsObject object, PropertyKey key) {
    if (!object.delete(key) && in.has(LibraryRule.THROWING_WRITES)) {
      throw refused(in, "delete", object, key);
    }
  }

  public static PropertyDescriptor descriptorFrom(BuiltinCall in, JsValue attributes) {
    JsObject source = in.object(attributes);
    Operations ops = in.ops();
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
    JsObject object = in.realm().newObject();
    if (property.isAccessor()) {
      add(in, object, "get", property.getter());
      add(in, object, "set", property.setter());
    } else {
      add(in, object, "value", property.value());
      add(in, object, "writable", JsValue.of(property.isWritable()));
    }
    add(in, object, "enumerable", JsValue.of(property.isEnumerable()));
    add(in, object, "configurable", JsValue.of(property.isConfigurable()));
    return object;
  }

  private static void add(BuiltinCall in, JsObject object, String name, JsValue value) {
    define(in, object, JsValue.of(name), PropertyDescriptor.data(value));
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
        ops.edition().supports(Operation.TO_PROPERTY_KEY)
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
