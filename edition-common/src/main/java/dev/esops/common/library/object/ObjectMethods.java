package dev.esops.common.library.object;

import static dev.esops.common.realm.Declaration.accessor;
import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.proxy.Traps;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.KnownPrimitives;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.Replaceable;
import dev.esops.internal.Exotic;
import dev.esops.spi.Budget;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code Object.prototype}. */
public final class ObjectMethods {
  public static final Blueprint PROTOTYPE =
      Blueprint.object("Object.prototype", ObjectMethods::members)
          .madeBy(realm -> new LibraryObject(null, "Object"))
          .converting(ObjectMethods::known);

  /** The classes that keep their name once there is Symbol.toStringTag. */
  private static final Set<String> BUILT_IN_TAGS =
      Set.of("Arguments", "Function", "Error", "Boolean", "Number", "String", "Date", "RegExp");

  private static final JsString TO_STRING = JsValue.of("toString");
  private static final JsString PLAIN = JsValue.of("[object Object]");

  private ObjectMethods() {}

  private static List<Declaration> members() {
    return List.of(
        constructor(() -> ObjectConstructor.OBJECT),
        method("toString", 0, 1997, ObjectMethods::describe),
        method("valueOf", 0, 1997, ObjectMethods::valueOf),
        method("toLocaleString", 0, 1999, in -> Properties.invoke(in, in.self(), TO_STRING)),
        method("hasOwnProperty", 1, 1999, ObjectMethods::hasOwnProperty),
        method("isPrototypeOf", 1, 1999, ObjectMethods::isPrototypeOf),
        method("propertyIsEnumerable", 1, 1999, ObjectMethods::propertyIsEnumerable),
        accessor("__proto__", 2015, ObjectMethods::getProto, ObjectMethods::setProto),
        method(
            "__defineGetter__", 2, 2017, in -> defineAccessor(in, PropertyDescriptor::withGetter)),
        method(
            "__defineSetter__", 2, 2017, in -> defineAccessor(in, PropertyDescriptor::withSetter)),
        method("__lookupGetter__", 1, 2017, in -> lookUpAccessor(in, PropertyDescriptor::getter)),
        method("__lookupSetter__", 1, 2017, in -> lookUpAccessor(in, PropertyDescriptor::setter)));
  }

  private static @Nullable JsValue known(Operations ops, JsObject instance, Hint hint) {
    return (instance.getClass() == JsObject.class && KnownPrimitives.inherits(instance))
        ? PLAIN
        : null;
  }

  private static JsValue valueOf(BuiltinCall in) {
    JsObject object = in.thisObject();
    return in.self().isObject() ? object : in.made(Budget.OBJECT_BYTES, object);
  }

  private static JsValue hasOwnProperty(BuiltinCall in) {
    PropertyKey key = Properties.key(in.ops(), in.arg(0));
    return JsValue.of(Perform.hasOwnProperty(in.ops(), in.thisObject(), key));
  }

  private static JsValue propertyIsEnumerable(BuiltinCall in) {
    PropertyKey key = Properties.key(in.ops(), in.arg(0));
    return JsValue.of(Properties.isEnumerable(in.ops(), in.thisObject(), key));
  }

  private static JsValue isPrototypeOf(BuiltinCall in) {
    return JsValue.of(
        in.arg(0) instanceof JsObject object && inherits(in, object, in.thisObject()));
  }

  private static JsValue getProto(BuiltinCall in) {
    return Objects.requireNonNullElse(in.thisObject().getPrototypeOf(in.ops()), JsValue.NULL);
  }

  private static JsValue setProto(BuiltinCall in) {
    JsValue target = in.ops().requireObjectCoercible(in.self());
    if (in.arg(0).isObject() || in.arg(0).isNull()) {
      ObjectConstructor.setPrototype(
          in, target, in.arg(0) instanceof JsObject parent ? parent : null);
    }
    return JsValue.UNDEFINED;
  }

  private static JsValue defineAccessor(
      BuiltinCall in, BiFunction<PropertyDescriptor, JsValue, PropertyDescriptor> withHalf) {
    JsObject object = in.thisObject();
    PropertyDescriptor change =
        withHalf
            .apply(PropertyDescriptor.EMPTY, in.function(1))
            .withEnumerable(true)
            .withConfigurable(true);
    Properties.define(in, object, Properties.key(in.ops(), in.arg(0)), change);
    return JsValue.UNDEFINED;
  }

  private static JsValue lookUpAccessor(
      BuiltinCall in, Function<PropertyDescriptor, JsValue> half) {
    JsObject object = in.thisObject();
    PropertyKey key = Properties.key(in.ops(), in.arg(0));
    for (JsObject link = object; link != null; link = link.getPrototypeOf(in.ops())) {
      in.budget().spend(1);
      in.budget().spendOnReading(key.asValue());
      PropertyDescriptor property = link.getOwnProperty(in.ops(), key);
      if (property != null) {
        return property.isAccessor() ? half.apply(property) : JsValue.UNDEFINED;
      }
    }
    return JsValue.UNDEFINED;
  }

  private static JsValue describe(BuiltinCall in) {
    return in.self().isNullish()
        ? tagged(in, in.self().type().specName())
        : describe(in, in.thisObject());
  }

  /** What {@code toString} gives for an object. */
  public static JsValue describe(BuiltinCall in, JsObject object) {
    String className =
        Exotic.of(object) instanceof Traps proxy && proxy.isArray(in.ops())
            ? "Array"
            : object.className();
    if (!in.hasSymbols()) {
      return tagged(in, className);
    }
    boolean array = Perform.isArray(in.ops(), object);
    if (Perform.get(in.ops(), object, JsSymbol.TO_STRING_TAG) instanceof JsString tag) {
      return tagged(in, tag.value());
    }
    if (array) {
      return tagged(in, "Array");
    }
    return BUILT_IN_TAGS.contains(className) ? tagged(in, className) : PLAIN;
  }

  private static JsString tagged(BuiltinCall in, String tag) {
    return tag.equals("Object") ? PLAIN : in.string("[object " + tag + "]");
  }

  private static boolean inherits(BuiltinCall in, JsObject object, JsObject ancestor) {
    for (JsObject link = object.getPrototypeOf(in.ops());
        link != null;
        link = link.getPrototypeOf(in.ops())) {
      in.budget().spend(1);
      if (Replaceable.isSame(in.ops(), ancestor, link)) {
        return true;
      }
    }
    return false;
  }
}
