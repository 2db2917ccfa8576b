package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record, or an instance of an allowed type, as an object. A record is data. An allowed object is
 * never copied: an assignment calls its setter, and any other change is refused.
 */
final class ObjectView extends JavaView implements JavaInstance {
  /** Says which property of an allowed object some data was read from. */
  record Loan(Object owner, String property) {}

  final Object target;
  final JavaClass type;

  ObjectView(Reading reading, Object target, JavaClass type) {
    super(reading, Intrinsic.OBJECT_PROTOTYPE);
    this.target = target;
    this.type = type;
  }

  @Override
  public Object instance() {
    return target;
  }

  @Override
  public JavaClass javaClass() {
    return type;
  }

  /** Whether its content cannot be seen without running its getters or methods. */
  boolean isOpaque() {
    return !(target instanceof Record);
  }

  @Override
  public @Nullable Object find(PropertyKey key) {
    Object own = super.find(key);
    return own != null ? own : type.unlisted(key);
  }

  @Override
  public boolean lacks(PropertyKey key) {
    return super.lacks(key) && type.unlisted(key) == null;
  }

  @Override
  public boolean assign(Operations ops, PropertyKey key, JsValue value) {
    if (!type.isAllowed) {
      return super.assign(ops, key, value);
    }
    if (find(key) instanceof PropertyDescriptor property
        && property.setter() instanceof JsFunction setter) {
      setter.call(ops, this, value);
      return true;
    }
    throw JavaProperties.noSetter(ops, target, key);
  }

  @Override
  public boolean delete(PropertyKey key) {
    if (type.isAllowed && member(key) != null) {
      String message =
          "Cannot delete " + Printing.brief(key.asValue()) + " from a Java object. Copy it first";
      throw evaluation == null
          ? new JsException(ErrorType.TYPE, message)
          : evaluation.error(ErrorType.TYPE, message);
    }
    return super.delete(key);
  }

  @Override
  Intrinsic usualPrototype() {
    return Intrinsic.OBJECT_PROTOTYPE;
  }

  @Override
  boolean isCopiedOnWrite() {
    return !type.isAllowed && super.isCopiedOnWrite();
  }

  @Override
  @Nullable Loan loanOf(Object key) {
    return type.isAllowed && isOpaque() && key instanceof JsString name
        ? new Loan(origin, name.value())
        : loan;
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
    MethodHandle accessor = type.components.get(name.value());
    return accessor == null
        ? type.members.get(name.value())
        : Objects.requireNonNullElse(call(accessor), NULL);
  }

  @Override
  List<PropertyKey> memberKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    type.components.keySet().forEach(name -> keys.add(JsValue.of(name)));
    type.members.keySet().stream().sorted().forEach(name -> keys.add(JsValue.of(name)));
    return keys;
  }
}
