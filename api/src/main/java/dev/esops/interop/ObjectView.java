package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record, or an instance of an allowed type, as an object. */
public final class ObjectView extends JavaView {
  final Object target;
  final Shape shape;
  private final JavaValues values;

  ObjectView(Object origin, Object target, Shape shape, JavaValues values) {
    super(origin, Intrinsic.OBJECT_PROTOTYPE);
    this.target = target;
    this.shape = shape;
    this.values = values;
  }

  static PropertyDescriptor computed(JsFunction getter) {
    return PropertyDescriptor.accessor(getter, UNDEFINED)
        .withEnumerable(true)
        .withConfigurable(false);
  }

  /** Whether its content cannot be seen without running its getters or methods. */
  public boolean isOpaque() {
    return !(target instanceof Record);
  }

  /** The value of a record's component, or null if there is none of this name. */
  public @Nullable JsValue component(String name) {
    MethodHandle accessor = shape.components.get(name);
    return accessor == null ? null : values.convert(read(accessor));
  }

  @Nullable Object read(MethodHandle accessor) {
    try {
      return (Object) accessor.invokeExact(target);
    } catch (Throwable thrown) {
      throw JavaMethod.unchecked(thrown);
    }
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    if (!(key instanceof JsString name)) {
      return null;
    }
    MethodHandle accessor = shape.components.get(name.value());
    return accessor == null ? shape.members.get(name.value()) : values.describe(read(accessor));
  }

  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    shape.components.keySet().forEach(name -> keys.add(JsValue.of(name)));
    shape.members.keySet().forEach(name -> keys.add(JsValue.of(name)));
    return keys;
  }
}
