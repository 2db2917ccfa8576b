package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import dev.esops.spi.Intrinsic;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How values pass between a script and a host that is {@link Sharing}. */
public final class SharedValues {
  /** Stands for a value that cannot be read, so that only looking into it is an error. */
  private static final class Unreadable extends JavaView {
    private final UnreadableValue failure;

    Unreadable(Reading reading, UnreadableValue failure) {
      super(reading, Intrinsic.OBJECT_PROTOTYPE);
      this.failure = failure;
    }

    @Override
    @Nullable Object member(PropertyKey key) {
      throw failure;
    }

    @Override
    List<PropertyKey> memberKeys() {
      throw failure;
    }

    @Override
    Iterable<?> members() {
      return List.of();
    }

    @Override
    Intrinsic usualPrototype() {
      return Intrinsic.OBJECT_PROTOTYPE;
    }
  }

  private SharedValues() {}

  /** The value for one of the host's arguments. */
  public static JsValue argument(Operations ops, @Nullable Object given) {
    try {
      return ops.fromJava(given);
    } catch (UnreadableValue failure) {
      return inPlaceOf(ops, Objects.requireNonNull(given), failure);
    }
  }

  /** What the host gets for a value. */
  public static @Nullable Object toJava(Operations ops, JsValue value) {
    return value instanceof JsFunction function && JavaData.originOf(function) == null
        ? Objects.requireNonNull(JavaCalls.sharing(ops)).mirrorOf(function)
        : JavaResults.argument(ops, value);
  }

  /** The same as a method's return type, which it must fit as it would a parameter's. */
  public static @Nullable Object toJava(
      Operations ops, JsValue value, Type declared, Class<?> owner) {
    Type type = Generics.resolve(declared, owner);
    if (type == Object.class) {
      return toJava(ops, value);
    }
    if (JsValue.class.isAssignableFrom(Generics.erase(type))) {
      return ops.toJava(value, Generics.erase(type));
    }
    Fit fit = JavaArguments.fit(ops, JavaResults.argument(ops, value), type);
    if (fit == null) {
      throw TypedResults.misfit(ops, "The result", value, Generics.erase(type));
    }
    return fit.value();
  }

  /** A host binds what it likes, and a script may only want to pass that along. */
  static JsValue inPlaceOf(Operations ops, Object given, UnreadableValue failure) {
    if (JavaCalls.sharing(ops) == null || Reflection.isReflective(given.getClass())) {
      throw failure;
    }
    return new Unreadable(
        new Reading(ops, Internals.ACCESS.javaValues(ops.settings()), given), failure);
  }
}
