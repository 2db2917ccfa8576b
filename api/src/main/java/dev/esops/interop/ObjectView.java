package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

  /** The property for a getter. Assigning to it puts a plain value in its place. */
  static PropertyDescriptor computed(String name, JsFunction getter) {
    return PropertyDescriptor.accessor(getter, replacing(JsValue.of(name)))
        .withEnumerable(true)
        .withConfigurable(true);
  }

  /** A setter that puts a plain value in the place of its accessor. */
  static JsFunction replacing(PropertyKey key) {
    return JsFunction.of(
        "set",
        (ops, self, arguments) ->
            self instanceof JsObject owner
                && owner.defineOwnProperty(ops, key, PropertyDescriptor.data(arguments.at(0))));
  }

  /** Whether its content cannot be seen without running its getters or methods. */
  public boolean isOpaque() {
    return !(target instanceof Record);
  }

  /** Whether this is sure to have nothing under a name, and its usual prototype. */
  public boolean isPlainWithout(String name) {
    return !shape.components.containsKey(name) && !shape.members.containsKey(name) && !isChanged();
  }

  /** The value of a record's component, or null if it has to be looked for the general way. */
  public @Nullable JsValue component(String name) {
    MethodHandle accessor = shape.components.get(name);
    return accessor == null || isChanged() ? null : read(call(accessor));
  }

  @Override
  boolean standsForOrigin(Operations ops) {
    return isInPlaceFor(ops, values);
  }

  @Nullable Object call(MethodHandle accessor) {
    try {
      return (Object) accessor.invokeExact(target);
    } catch (Throwable thrown) {
      throw JavaMethod.unchecked(thrown);
    }
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    if (!(key instanceof JsString name)) {
      return null;
    }
    MethodHandle accessor = shape.components.get(name.value());
    return accessor == null
        ? shape.members.get(name.value())
        : Objects.requireNonNullElse(call(accessor), NULL);
  }

  @Override
  JsValue convert(@Nullable Object member) {
    return values.convert(member);
  }

  @Override
  List<PropertyKey> memberKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    shape.components.keySet().forEach(name -> keys.add(JsValue.of(name)));
    shape.members.keySet().forEach(name -> keys.add(JsValue.of(name)));
    return keys;
  }
}
