package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.Internals;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A script's function as an instance of a functional interface, for Java code to call. */
final class Callback implements InvocationHandler {
  private static final JsString LENGTH = JsValue.of("length");

  private final Operations ops;
  private final JsFunction function;
  private final Method method;
  private final Type result;
  private final Thread thread = Thread.currentThread();

  private Callback(Operations ops, JsFunction function, Method method, Type type) {
    this.ops = ops;
    this.function = function;
    this.method = method;
    this.result = Generics.resolve(method.getGenericReturnType(), type);
  }

  /** Null unless the type is a functional interface. One with the function's arity fits best. */
  static @Nullable Fit fit(Operations ops, JsFunction function, Type type) {
    Class<?> wanted = Generics.erase(type);
    Method method = FunctionalType.onlyMethodOf(wanted);
    if (method == null) {
      return null;
    }
    PropertyDescriptor length = function.getOwnProperty(LENGTH);
    boolean sameArity =
        length != null && JsValue.of(method.getParameterCount()).equals(length.value());
    return new Fit(
        Proxy.newProxyInstance(
            wanted.getClassLoader(),
            new Class<?>[] {wanted},
            new Callback(ops, function, method, type)),
        Fit.CONVERTED + (sameArity ? 0 : 2) + (method.getReturnType() == void.class ? 1 : 0));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method called, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    if (called.getDeclaringClass() == Object.class) {
      return Proxies.invokeOfObject(proxy, called, arguments, function);
    }
    return called.isDefault() ? Proxies.invokeDefault(proxy, called, arguments) : call(arguments);
  }

  private @Nullable Object call(Object[] arguments) {
    Sharing sharing = JavaCalls.sharing(ops);
    if (sharing != null) {
      return sharing.<@Nullable Object>enter(current -> call(current, arguments));
    }
    // Anywhere else it would race with its script, or run outside its limits.
    if (!Thread.currentThread().equals(thread) || !Internals.ACCESS.javaCalls(ops).isInCall()) {
      throw new IllegalStateException(
          "A script's function can be called as a "
              + method.getDeclaringClass().getSimpleName()
              + " only on the script's thread, while the script waits for Java. To call it later, take it as a JsFunction.");
    }
    return call(ops, arguments);
  }

  private @Nullable Object call(Operations ops, Object[] arguments) {
    JsValue[] values = Arrays.stream(arguments).map(ops::fromJava).toArray(JsValue[]::new);
    return converted(ops, function.call(ops, JsValue.UNDEFINED, values));
  }

  /** Tests and orders are read as {@code filter} and {@code sort} read them. */
  private @Nullable Object converted(Operations ops, JsValue value) {
    if (result == void.class || result == boolean.class) {
      return result == void.class ? null : ops.toBoolean(value);
    }
    if (method.getDeclaringClass() == Comparator.class) {
      return (int) Math.signum(ops.toNumber(value));
    }
    Fit fit = JavaArguments.fit(ops, JavaResults.argument(ops, value), result);
    if (fit == null) {
      throw TypedResults.misfit(ops, "The function's result", value, Generics.erase(result));
    }
    return fit.value();
  }
}
