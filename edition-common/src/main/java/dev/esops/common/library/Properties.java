package dev.esops.common.library;

import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import java.util.ArrayList;
import java.util.List;

/** What built-ins do to properties in bulk, and descriptors to and from objects. */
final class Properties {
  private Properties() {}

  static List<JsString> enumerableKeys(Operations ops, JsObject object) {
    List<JsString> names = new ArrayList<>();
    for (PropertyKey key : OwnKeys.of(ops, object)) {
      if (key instanceof JsString name && isEnumerable(object, key)) {
        names.add(name);
      }
    }
    return names;
  }

  static boolean isEnumerable(JsObject object, PropertyKey key) {
    PropertyDescriptor property = object.getOwnProperty(key);
    return property != null && property.isEnumerable();
  }

  static void define(Invocation in, JsObject object, PropertyKey key, PropertyDescriptor change) {
    if (!object.defineOwnProperty(in.ops(), key, change)) {
      throw refused(in, "define", object, key);
    }
  }

  static void set(Invocation in, JsObject object, PropertyKey key, JsValue value) {
    if (!object.set(in.ops(), key, value) && in.has(LibraryRule.THROWING_WRITES)) {
      throw refused(in, "assign", object, key);
    }
  }

  static void delete(Invocation in, JsObject object, PropertyKey key) {
    if (!object.delete(key) && in.has(LibraryRule.THROWING_WRITES)) {
      throw refused(in, "delete", object, key);
    }
  }

  static PropertyDescriptor descriptorFrom(Invocation in, JsValue attributes) {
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

  static JsObject objectFrom(Invocation in, PropertyDescriptor property) {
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

  private static void add(Invocation in, JsObject object, String name, JsValue value) {
    define(in, object, JsValue.of(name), PropertyDescriptor.data(value));
  }

  private static JsException refused(Invocation in, String verb, JsObject object, PropertyKey key) {
    return in.typeError(
        "Cannot "
            + verb
            + " property "
            + Printing.brief(key.asValue())
            + " of "
            + Printing.brief(object));
  }
}
