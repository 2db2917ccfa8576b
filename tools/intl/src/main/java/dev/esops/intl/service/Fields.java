package dev.esops.intl.service;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Properties;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A new object, which is given its properties in order. */
public final class Fields {
  private final BuiltinCall in;
  private final JsObject object;

  public Fields(BuiltinCall in) {
    this.in = in;
    this.object = in.newObject(0);
  }

  /** A new array of these things' texts. */
  public static JsValue array(BuiltinCall in, Collection<?> items) {
    in.budget().spend(items.size());
    return in.array(items.stream().map(item -> in.string(item.toString())).toArray(JsValue[]::new));
  }

  /** Adds a string, number, boolean, list of strings or JavaScript value; nothing for null. */
  public Fields put(String name, @Nullable Object value) {
    if (value != null) {
      Properties.create(
          in,
          object,
          JsValue.of(name),
          value instanceof List<?> list ? array(in, list) : JsValue.fromJava(value));
    }
    return this;
  }

  public JsObject object() {
    return object;
  }
}
