package dev.esops.jsr223;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Realm;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** The realm behind one engine scope, whose globals it keeps in step with the bindings. */
@SuppressWarnings("ReferenceEquality") // Only the very same object is known to be unchanged.
final class Session {
  final Realm realm;
  private final JsObject global;

  /** What each name was bound to when the last run ended. */
  private final Map<String, @Nullable Object> bound = new HashMap<>();

  /** The globals that are the script's own, and not read from a binding. */
  private final Map<String, JsValue> written = new HashMap<>();

  /** The bindings that have been read, as they were read. */
  private final Map<String, JsValue> read = new HashMap<>();

  Session(Realm realm) {
    this.realm = realm;
    this.global = realm.globalObject();
  }

  void takeIn(Operations ops, Map<String, @Nullable Object> bindings) {
    for (String name : bound.keySet()) {
      if (!bindings.containsKey(name)) {
        written.remove(name);
        if (!global.delete(JsValue.of(name))) {
          global.set(ops, JsValue.of(name), JsValue.UNDEFINED);
        }
      }
    }
    bound.keySet().retainAll(bindings.keySet());
    bindings.forEach(
        (name, value) -> {
          if (!bound.containsKey(name)
              || bound.get(name) != value
              || (read.containsKey(name) && read.get(name).equals(valueOf(name)))) {
            offer(ops, name, value);
          }
        });
  }

  void giveBack(Bindings scope, Function<JsValue, @Nullable Object> toJava) {
    for (PropertyKey key : global.ownKeys()) {
      PropertyDescriptor property = global.getOwnProperty(key);
      if (key instanceof JsString name
          && property != null
          && property.isEnumerable()
          && property.isData()) {
        giveBack(scope, name.value(), property.value(), toJava);
      }
    }
  }

  private void giveBack(
      Bindings scope, String name, JsValue value, Function<JsValue, @Nullable Object> toJava) {
    if (name.isEmpty()
        || value.equals(read.get(name))
        || (!value.isObject() && value.equals(written.get(name)))) {
      return;
    }
    Object result = toJava.apply(value);
    try {
      scope.put(name, result);
    } catch (UnsupportedOperationException readOnly) {
      return; // Such as Map.of(...), which Spring wraps as it is.
    }
    bound.put(name, result);
    written.put(name, value);
    read.remove(name);
  }

  /** Clients bind objects that scripts cannot read, so a value is converted only if it is used. */
  private void offer(Operations ops, String name, @Nullable Object given) {
    JsString key = JsValue.of(name);
    written.remove(name);
    read.remove(name);
    JsFunction getter =
        JsFunction.of(
            name,
            (run, self, arguments) -> {
              JsValue value = run.fromJava(given);
              read.put(name, value);
              global.defineOwnProperty(run, key, PropertyDescriptor.data(value));
              return value;
            });
    JsFunction setter =
        JsFunction.of(
            name,
            (run, self, arguments) ->
                global.defineOwnProperty(run, key, PropertyDescriptor.data(arguments.at(0))));
    if (!global.defineOwnProperty(
        ops, key, PropertyDescriptor.accessor(getter, setter).withConfigurable(true))) {
      JsValue value = ops.fromJava(given); // A declared var cannot become an accessor.
      read.put(name, value);
      global.set(ops, key, value);
    }
    bound.put(name, given);
  }

  private @Nullable JsValue valueOf(String name) {
    PropertyDescriptor property = global.getOwnProperty(JsValue.of(name));
    return property == null ? null : property.value();
  }
}
