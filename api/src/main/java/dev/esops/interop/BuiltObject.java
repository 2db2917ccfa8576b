package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import dev.esops.spi.Intrinsic;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an {@code ObjectBuilder} builds. Its Java values are read with each reader's adapters. */
public final class BuiltObject extends JsObject {
  /** A Java value, and what it is with no adapter. */
  private record Given(Object value, JsValue plain) {}

  private final Map<PropertyKey, Given> given = new HashMap<>();
  private final boolean htmlDda;

  public BuiltObject(boolean mutable, boolean htmlDda) {
    super(Intrinsic.OBJECT_PROTOTYPE, mutable);
    this.htmlDda = htmlDda;
  }

  public void add(PropertyKey key, PropertyDescriptor property) {
    store(
        key,
        isExtensible()
            ? property
            : (property.isData() ? property.withWritable(false) : property)
                .withConfigurable(false));
  }

  public void addJava(PropertyKey key, Object value) {
    try {
      JsValue plain = JavaValues.PLAIN.read(null, value);
      given.put(key, new Given(value, plain));
      add(key, PropertyDescriptor.data(plain));
    } catch (UnreadableValue needsSettings) {
      JsValue setter = isExtensible() ? replacing(key) : UNDEFINED;
      add(key, PropertyDescriptor.accessor(new LateRead(value), setter));
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Any other value is one that a script assigned.
  public @Nullable PropertyDescriptor getOwnProperty(Operations ops, PropertyKey key) {
    PropertyDescriptor property = getOwnProperty(key);
    Given first = given.get(key);
    if (first == null || property == null || property.value() != first.plain) {
      return property;
    }
    JavaValues values = Internals.ACCESS.javaValues(ops.settings());
    JsValue value = values == JavaValues.PLAIN ? first.plain : values.read(null, first.value);
    // Only an evaluation can tell whether its edition has BigInt.
    return property.withValue(value.isBigInt() ? values.read(ops, first.value) : value);
  }

  /** A setter that puts a plain value in the place of its accessor. */
  private static JsFunction replacing(PropertyKey key) {
    return JsFunction.of(
        "set",
        (ops, self, arguments) ->
            self instanceof JsObject owner
                && owner.defineOwnProperty(ops, key, PropertyDescriptor.data(arguments.at(0))));
  }

  /** For the view of a read-only one: what a property was given, or else the property. */
  @Nullable Object member(PropertyKey key) {
    PropertyDescriptor property = getOwnProperty(key);
    if (property == null || property.isAccessor() || !property.isEnumerable()) {
      return property;
    }
    Given first = given.get(key);
    return first != null ? first.value : property.value();
  }

  @Override
  public boolean isHtmlDda() {
    return htmlDda;
  }
}
