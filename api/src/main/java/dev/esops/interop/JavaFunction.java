package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/** A Java lambda or the like as a function. Those of one Java object are the same function. */
final class JavaFunction extends JsFunction implements JavaInstance {
  private final Object origin;
  private final Object function;
  private final @Nullable JavaClass members;
  private final JsFunction host;

  JavaFunction(Object origin, Object function, FunctionalType type, @Nullable JavaClass members) {
    super(Intrinsic.FUNCTION_PROTOTYPE, false);
    this.origin = origin;
    this.function = function;
    this.members = members;
    this.host = JsFunction.of("", (ops, self, arguments) -> type.call(ops, function, arguments));
    store(JsValue.of("length"), PropertyDescriptor.constant(JsValue.of(type.arity())));
    store(JsValue.of("name"), PropertyDescriptor.constant(JsValue.of("")));
    // JavaScript's apply would take the first argument of Java's for its this.
    PropertyDescriptor own = members == null ? null : members.members.get(type.name());
    if (own != null) {
      store(JsValue.of(type.name()), own);
    }
  }

  @Override
  public Object instance() {
    return function;
  }

  @Override
  public @Nullable JavaClass javaClass() {
    return members;
  }

  /** The Java object that this stands for. */
  Object origin() {
    return origin;
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    return host.call(ops, self, arguments);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaFunction function && origin == function.origin;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(origin);
  }
}
