package dev.esops.jsr223;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.NativeFunction;
import dev.esops.interop.Proxies;
import dev.esops.interop.SharedValues;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** An interface whose methods are a script's functions, which are looked up at each call. */
final class Implementation implements InvocationHandler {
  /** Runs code where the functions are. */
  interface Home {
    @Nullable Object run(Function<Operations, @Nullable Object> work);
  }

  private record Call(String name, BiFunction<Operations, JsValue, @Nullable Object> result) {}

  private final Class<?> type;
  private final Home home;

  /** Null for the global object. */
  private final @Nullable JsObject self;

  private final Map<Method, Call> calls = new ConcurrentHashMap<>();

  private Implementation(Class<?> type, Home home, @Nullable JsObject self) {
    this.type = type;
    this.home = home;
    this.self = self;
  }

  /** Null unless the script has a function for each method that needs one. */
  static <T> @Nullable T of(@Nullable Class<T> type, Home home, @Nullable JsObject self) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException(type + " is not an interface");
    }
    Object isComplete =
        home.run(
            ops ->
                Arrays.stream(type.getMethods())
                    .filter(Proxies::isRequired)
                    .allMatch(
                        method ->
                            Invocations.find(ops, self, method.getName()) instanceof JsFunction));
    return Boolean.TRUE.equals(isComplete)
        ? type.cast(
            Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new Implementation(type, home, self)))
        : null;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return Proxies.invokeOfObject(proxy, method, arguments, "a script's " + type.getName());
    }
    Call known = calls.get(method);
    Call call = known != null ? known : calls.computeIfAbsent(method, this::callOf);
    Object result;
    try {
      result = home.run(ops -> run(ops, method, call, arguments));
    } catch (RuntimeException failure) {
      boolean isDeclared =
          Arrays.stream(method.getExceptionTypes())
              .anyMatch(each -> each.isAssignableFrom(ScriptException.class));
      throw isDeclared ? Failures.of(failure, null) : failure;
    }
    if (result != Invocations.ABSENT) {
      return result;
    }
    if (method.isDefault()) {
      return Proxies.invokeDefault(proxy, method, arguments);
    }
    throw new UnsupportedOperationException(
        "The script no longer has a function " + method.getName());
  }

  private @Nullable Object run(Operations ops, Method method, Call call, Object[] arguments) {
    JsValue function = Invocations.find(ops, self, call.name);
    // A built-in that happens to have its name, such as escape, does not replace a default method.
    return method.isDefault()
            && (function instanceof NativeFunction || Output.PRINT.equals(function))
        ? Invocations.ABSENT
        : Invocations.call(ops, self, function, arguments, call.result);
  }

  private Call callOf(Method method) {
    return new Call(method.getName(), conversionTo(method));
  }

  /** Primitives and text are coerced, as JavaScript would. Any other type has to fit. */
  private BiFunction<Operations, JsValue, @Nullable Object> conversionTo(Method method) {
    return switch (method.getReturnType().getName()) {
      case "void" -> (ops, value) -> null;
      case "boolean" -> Operations::toBoolean;
      case "byte" -> (ops, value) -> (byte) ops.toInt32(value);
      case "short" -> (ops, value) -> (short) ops.toInt32(value);
      case "int" -> (ops, value) -> ops.toInt32(value);
      // Past 2^53, only a BigInt has all its digits.
      case "long" ->
          (ops, value) ->
              ops.toJava(
                  value.isBigInt() ? value : JsValue.of((double) (long) ops.toNumber(value)),
                  long.class);
      case "float" -> (ops, value) -> (float) ops.toNumber(value);
      case "double" -> (ops, value) -> ops.toNumber(value);
      case "char" ->
          (ops, value) ->
              value.isNumber()
                  ? (Character) (char) ops.toInt32(value)
                  : ops.toJava(value, char.class);
      case "java.lang.String" -> (ops, value) -> value.isNullish() ? null : ops.toString(value);
      default ->
          (ops, value) -> SharedValues.toJava(ops, value, method.getGenericReturnType(), type);
    };
  }
}
