package dev.esops.interop;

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
      JsValue plain = JavaValues.PLAIN.convert(value);
      given.put(key, new Given(value, plain));
      add(key, PropertyDescriptor.data(plain));
    } catch (UnreadableValue needsSettings) {
      JsValue setter = isExtensible() ? ObjectView.replacing(key) : UNDEFINED;
      add(key, PropertyDescriptor.accessor(new LateRead(value), setter));
    }
  }

  /** The own property of any object, for a caller that goes on to use its value. */
  public static @Nullable PropertyDescriptor ownProperty(
      Operations ops, JsObject object, PropertyKey key) {
    return object instanceof BuiltObject built
        ? built.getOwnProperty(key, Internals.ACCESS.javaValues(ops.settings()))
        : object.getOwnProperty(key);
  }

  /** The property as a reader with these adapters sees it. */
  @SuppressWarnings("ReferenceEquality") // Any other value is one that a script assigned.
  @Nullable PropertyDescriptor getOwnProperty(PropertyKey key, JavaValues values) {
    PropertyDescriptor property = getOwnProperty(key);
    Given first = values == JavaValues.PLAIN ? null : given.get(key);
    return (first != null
            && property != null
            && property.isData()
            && property.value() == first.plain)
        ? property.withValue(values.convert(first.value))
        : property;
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
