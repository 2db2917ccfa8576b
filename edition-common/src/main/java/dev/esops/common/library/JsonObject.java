package dev.esops.common.library;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Budget;

/** {@code JSON}. */
final class JsonObject {
  private static final JsString ROOT_KEY = JsValue.of("");

  private JsonObject() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "parse" -> parse(in);
      case "stringify" -> new JsonWriter(in).write(holderOf(in, in.arg(0)), ROOT_KEY);
      default -> throw in.unknown();
    };
  }

  static boolean isArray(JsObject object) {
    return object.className().equals("Array");
  }

  /** Goes one level into a value, to be ended by {@link Budget#leave}. */
  static void descend(Invocation in) {
    if (!in.budget().enterInPlace()) {
      throw in.rangeError("The value is nested too deeply for JSON." + in.name());
    }
  }

  private static JsValue parse(Invocation in) {
    JsValue value = new JsonParser(in, in.ops().toString(in.arg(0))).parse();
    return in.arg(1) instanceof JsFunction reviver
        ? revive(in, reviver, holderOf(in, value), ROOT_KEY)
        : value;
  }

  private static JsObject holderOf(Invocation in, JsValue value) {
    JsObject holder = in.realm().newObject();
    holder.defineOwnProperty(in.ops(), ROOT_KEY, PropertyDescriptor.data(value));
    return holder;
  }

  private static JsValue revive(
      Invocation in, JsFunction reviver, JsObject holder, PropertyKey key) {
    JsValue value = holder.get(in.ops(), key);
    if (value instanceof JsObject object) {
      descend(in);
      try {
        if (isArray(object)) {
          long length = in.lengthOf(object);
          for (long i = 0; i < length; i++) {
            reviveMember(in, reviver, object, PropertyKey.of(i));
          }
        } else {
          for (PropertyKey member : Properties.enumerableKeys(in.ops(), object)) {
            reviveMember(in, reviver, object, member);
          }
        }
      } finally {
        in.budget().leave();
      }
    }
    return reviver.call(in.ops(), holder, key.asValue(), value);
  }

  /** An object that refuses the change is left as it is. */
  private static void reviveMember(
      Invocation in, JsFunction reviver, JsObject holder, PropertyKey key) {
    in.budget().allocate(Budget.OBJECT_BYTES);
    JsValue revived = revive(in, reviver, holder, key);
    if (revived.isUndefined()) {
      holder.delete(key);
    } else {
      holder.defineOwnProperty(in.ops(), key, PropertyDescriptor.data(revived));
    }
  }
}
