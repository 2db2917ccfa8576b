package dev.esops;

import dev.esops.interop.BuiltObject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds an object in Java. It inherits from the {@code Object.prototype} of whichever realm uses
 * it, and is read-only unless made {@link #mutable}, so threads and evaluations may share it.
 *
 * <pre>{@code
 * JsObject price = JsObject.builder().valueOf(() -> 9.5).toString(() -> "$9.50").build();
 * }</pre>
 */
public final class ObjectBuilder {
  private final Map<PropertyKey, PropertyDescriptor> properties = new LinkedHashMap<>();
  private final Map<PropertyKey, Object> javaValues = new HashMap<>();
  private boolean mutable;
  private boolean htmlDda;

  ObjectBuilder() {}

  /** Adds a property holding a Java value, which is read under the settings of its reader. */
  public ObjectBuilder property(String name, @Nullable Object value) {
    JsString key = JsValue.of(name);
    property(key, PropertyDescriptor.data(value instanceof JsValue ready ? ready : JsValue.NULL));
    if (value != null && !(value instanceof JsValue)) {
      javaValues.put(key, value);
    }
    return this;
  }

  /** Adds a property of any kind. */
  public ObjectBuilder property(PropertyKey key, PropertyDescriptor property) {
    javaValues.remove(key);
    properties.put(key, PropertyDescriptor.EMPTY.updatedBy(property));
    return this;
  }

  /** Adds a property whose value is asked for at each read. */
  public ObjectBuilder getter(String name, Supplier<?> value) {
    JsFunction getter =
        new HostFunction(
            name,
            (ops, self, arguments) -> ops.settings.javaValues.readFrom(ops, value, value.get()),
            /* isGetter= */ true);
    return property(JsValue.of(name), PropertyDescriptor.accessor(getter, JsValue.UNDEFINED));
  }

  /** Adds a method. */
  public ObjectBuilder method(String name, JsFunction.Body body) {
    return property(JsValue.of(name), PropertyDescriptor.hidden(JsFunction.of(name, body)));
  }

  /** Gives the object its own {@code valueOf}. */
  public ObjectBuilder valueOf(Supplier<?> value) {
    return method("valueOf", (ops, self, arguments) -> value.get());
  }

  /** Gives the object its own {@code toString}. */
  public ObjectBuilder toString(Supplier<?> text) {
    return method("toString", (ops, self, arguments) -> text.get());
  }

  /** Gives the object a {@code Symbol.toPrimitive} method, which older editions never look at. */
  public ObjectBuilder toPrimitive(Function<Hint, ?> convert) {
    JsFunction method =
        JsFunction.of(
            "[Symbol.toPrimitive]",
            (ops, self, arguments) -> convert.apply(hint(ops, arguments.at(0))));
    return property(JsSymbol.TO_PRIMITIVE, PropertyDescriptor.hidden(method));
  }

  /** Gives the object the [[IsHTMLDDA]] slot, which editions that know it treat as undefined. */
  public ObjectBuilder htmlDda() {
    htmlDda = true;
    return this;
  }

  /** Lets scripts change the object. It then belongs to one thread at a time. */
  public ObjectBuilder mutable() {
    mutable = true;
    return this;
  }

  /** A new object. */
  public JsObject build() {
    BuiltObject object = new BuiltObject(mutable, htmlDda);
    properties.forEach(
        (key, property) -> {
          Object value = javaValues.get(key);
          if (value == null) {
            object.add(key, property);
          } else {
            object.addJava(key, value);
          }
        });
    return object;
  }

  private static Hint hint(Operations ops, JsValue word) {
    for (Hint hint : Hint.values()) {
      if (JsValue.of(hint.toString()).equals(word)) {
        return hint;
      }
    }
    throw ops.error(ErrorType.TYPE, word + " is not a hint");
  }
}
