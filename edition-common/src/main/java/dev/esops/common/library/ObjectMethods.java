package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Budget;
import java.util.Objects;
import java.util.Set;

/** {@code Object.prototype}. */
final class ObjectMethods {
  /** The classes that keep their name once there is Symbol.toStringTag. */
  private static final Set<String> BUILT_IN_TAGS =
      Set.of("Array", "Arguments", "Function", "Error", "Boolean", "Number", "String", "Date");

  static final JsString PLAIN = JsValue.of("[object Object]");

  private ObjectMethods() {}

  static JsValue call(Invocation in) {
    Operations ops = in.ops();
    return switch (in.name()) {
      case "valueOf" -> {
        in.budget().allocate(in.self().isObject() ? 0 : Budget.OBJECT_BYTES);
        yield in.thisObject();
      }
      case "toString" -> describe(in);
      case "toLocaleString" -> invoke(in, in.self(), "toString");
      case "hasOwnProperty" -> {
        PropertyKey key = ObjectConstructor.key(ops, in.arg(0));
        yield JsValue.of(in.thisObject().getOwnProperty(key) != null);
      }
      case "propertyIsEnumerable" -> {
        PropertyKey key = ObjectConstructor.key(ops, in.arg(0));
        yield JsValue.of(Properties.isEnumerable(in.thisObject(), key));
      }
      case "isPrototypeOf" ->
          JsValue.of(in.arg(0) instanceof JsObject object && inherits(in, object, in.thisObject()));
      case "get __proto__" ->
          Objects.requireNonNullElse(in.thisObject().getPrototypeOf(ops), JsValue.NULL);
      case "set __proto__" -> {
        JsValue target = ops.requireObjectCoercible(in.self());
        if (in.arg(0).isObject() || in.arg(0).isNull()) {
          ObjectConstructor.setPrototype(
              in, target, in.arg(0) instanceof JsObject parent ? parent : null);
        }
        yield JsValue.UNDEFINED;
      }
      default -> throw in.unknown();
    };
  }

  /** Calls a method of a value. Older editions hand it the wrapper of a primitive. */
  static JsValue invoke(Invocation in, JsValue value, String name) {
    JsObject object = in.ops().toObject(value);
    JsValue receiver = in.has(LibraryRule.PRIMITIVES_AS_OBJECTS) ? value : object;
    return in.callable(object.get(in.ops(), JsValue.of(name), receiver)).call(in.ops(), receiver);
  }

  static JsValue describe(Invocation in) {
    return in.self().isNullish()
        ? tagged(in, in.self().type().specName())
        : describe(in, in.thisObject());
  }

  static JsValue describe(Invocation in, JsObject object) {
    String className = object.className();
    if (!in.hasSymbols()) {
      return tagged(in, className);
    }
    if (object.get(in.ops(), JsSymbol.TO_STRING_TAG) instanceof JsString tag) {
      return tagged(in, tag.value());
    }
    return BUILT_IN_TAGS.contains(className) ? tagged(in, className) : PLAIN;
  }

  private static JsString tagged(Invocation in, String tag) {
    return tag.equals("Object") ? PLAIN : in.string("[object " + tag + "]");
  }

  private static boolean inherits(Invocation in, JsObject object, JsObject ancestor) {
    for (JsObject link = object.getPrototypeOf(in.ops());
        link != null;
        link = link.getPrototypeOf(in.ops())) {
      in.budget().spend(1);
      if (link.equals(ancestor)) {
        return true;
      }
    }
    return false;
  }
}
