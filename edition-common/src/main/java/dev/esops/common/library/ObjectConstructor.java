package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code Object} and its functions. */
final class ObjectConstructor {
  private ObjectConstructor() {}

  static JsValue call(Invocation in) {
    Operations ops = in.ops();
    JsValue first = in.arg(0);
    return switch (in.name()) {
      case "Object" -> {
        in.budget().allocate(Budget.OBJECT_BYTES);
        yield first.isNullish() ? in.realm().newObject() : ops.toObject(first);
      }
      case "assign" -> assign(in);
      case "create" -> {
        JsObject object = new JsObject(prototype(in, first));
        in.budget().allocate(Budget.OBJECT_BYTES);
        yield in.arg(1).isUndefined() ? object : defineProperties(in, object);
      }
      case "defineProperties" -> defineProperties(in, in.object(first));
      case "defineProperty" -> {
        Properties.define(
            in, in.object(first), key(ops, in.arg(1)), Properties.descriptorFrom(in, in.arg(2)));
        yield first;
      }
      case "entries", "values" -> valuesOrEntries(in);
      case "freeze", "seal", "preventExtensions" ->
          isLetThrough(in) ? first : restrict(in, in.object(first));
      case "isFrozen", "isSealed" ->
          JsValue.of(isLetThrough(in) || isRestricted(in, in.object(first)));
      case "isExtensible" -> JsValue.of(!isLetThrough(in) && in.object(first).isExtensible());
      case "getOwnPropertyDescriptor" -> {
        PropertyDescriptor property = subject(in).getOwnProperty(key(ops, in.arg(1)));
        yield property == null ? JsValue.UNDEFINED : Properties.objectFrom(in, property);
      }
      case "getOwnPropertyNames" -> keysOfType(in, JsType.STRING);
      case "getOwnPropertySymbols" -> keysOfType(in, JsType.SYMBOL);
      case "getPrototypeOf" ->
          Objects.requireNonNullElse(subject(in).getPrototypeOf(ops), JsValue.NULL);
      case "hasOwn" -> JsValue.of(subject(in).getOwnProperty(key(ops, in.arg(1))) != null);
      case "is" -> JsValue.of(ops.sameValue(first, in.arg(1)));
      case "keys" -> in.array(Properties.enumerableKeys(ops, subject(in)));
      case "setPrototypeOf" ->
          setPrototype(in, ops.requireObjectCoercible(first), prototype(in, in.arg(1)));
      default -> throw in.unknown();
    };
  }

  /** ToPropertyKey, or in editions from before symbols, ToString. */
  static PropertyKey key(Operations ops, JsValue value) {
    PropertyKey key =
        ops.edition().supports(Operation.TO_PROPERTY_KEY)
            ? ops.toPropertyKey(value)
            : ops.toJsString(value);
    ops.budget().spendOnReading(key.asValue());
    return key;
  }

  static JsValue setPrototype(Invocation in, JsValue target, @Nullable JsObject prototype) {
    if (target instanceof JsObject object && !object.setPrototypeOf(in.ops(), prototype)) {
      throw in.typeError(
          "The prototype of "
              + Printing.brief(object)
              + " is fixed, or the new one would form a cycle");
    }
    return target;
  }

  private static @Nullable JsObject prototype(Invocation in, JsValue value) {
    return value.isNull() ? null : in.object(value);
  }

  private static JsObject subject(Invocation in) {
    return in.has(LibraryRule.PRIMITIVES_AS_OBJECTS)
        ? in.ops().toObject(in.arg(0))
        : in.object(in.arg(0));
  }

  private static boolean isLetThrough(Invocation in) {
    return !in.arg(0).isObject() && in.has(LibraryRule.PRIMITIVES_AS_OBJECTS);
  }

  private static JsValue assign(Invocation in) {
    JsObject to = in.ops().toObject(in.arg(0));
    for (JsValue source : in.argumentsFrom(1)) {
      if (source.isNullish()) {
        continue;
      }
      JsObject from = in.ops().toObject(source);
      for (PropertyKey key : OwnKeys.of(in.ops(), from)) {
        if (Properties.isEnumerable(from, key)) {
          Properties.set(in, to, key, from.get(in.ops(), key));
        }
      }
    }
    return to;
  }

  /** Every descriptor is read before any is applied. */
  private static JsObject defineProperties(Invocation in, JsObject object) {
    JsObject source = in.ops().toObject(in.arg(1));
    Map<PropertyKey, PropertyDescriptor> descriptors = new LinkedHashMap<>();
    boolean listedFirst = !in.hasSymbols();
    for (PropertyKey key :
        listedFirst ? Properties.enumerableKeys(in.ops(), source) : OwnKeys.of(in.ops(), source)) {
      if (listedFirst || Properties.isEnumerable(source, key)) {
        descriptors.put(key, Properties.descriptorFrom(in, source.get(in.ops(), key)));
      }
    }
    descriptors.forEach((key, descriptor) -> Properties.define(in, object, key, descriptor));
    return object;
  }

  private static JsValue valuesOrEntries(Invocation in) {
    JsObject object = subject(in);
    List<JsValue> results = new ArrayList<>();
    for (PropertyKey key : OwnKeys.of(in.ops(), object)) {
      if (key instanceof JsString name && Properties.isEnumerable(object, key)) {
        JsValue value = object.get(in.ops(), key);
        results.add(in.name().equals("values") ? value : in.array(List.of(name, value)));
      }
    }
    return in.array(results);
  }

  private static JsValue keysOfType(Invocation in, JsType type) {
    return in.array(
        OwnKeys.of(in.ops(), subject(in)).stream()
            .map(PropertyKey::asValue)
            .filter(key -> key.type() == type)
            .toList());
  }

  private static JsValue restrict(Invocation in, JsObject object) {
    object.preventExtensions();
    if (in.name().equals("preventExtensions")) {
      return object;
    }
    PropertyDescriptor sealed = PropertyDescriptor.EMPTY.withConfigurable(false);
    for (PropertyKey key : OwnKeys.of(in.ops(), object)) {
      PropertyDescriptor property = object.getOwnProperty(key);
      boolean freeze = in.name().equals("freeze") && property != null && property.isData();
      Properties.define(in, object, key, freeze ? sealed.withWritable(false) : sealed);
    }
    return object;
  }

  private static boolean isRestricted(Invocation in, JsObject object) {
    return !object.isExtensible()
        && OwnKeys.of(in.ops(), object).stream()
            .map(object::getOwnProperty)
            .noneMatch(
                property ->
                    property != null
                        && (property.isConfigurable()
                            || (property.isWritable() && in.name().equals("isFrozen"))));
  }
}
