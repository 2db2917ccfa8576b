package dev.esops.interop;

import dev.esops.Arguments;
import dev.esops.JsValue;
import dev.esops.Operations;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How to call the instances of a class that implements one of the JDK's functional interfaces.
 *
 * <p>A lambda's parameter types are erased, but it casts its arguments before its body starts. A
 * cast that fails there names the type that is wanted, which is kept for later calls.
 */
final class FunctionalType {
  private static final Pattern FAILED_CAST =
      Pattern.compile("class (\\S+) cannot be cast to class (\\S+)");

  private static final ClassValue<Optional<FunctionalType>> TYPES =
      new ClassValue<>() {
        @Override
        protected Optional<FunctionalType> computeValue(Class<?> type) {
          return Optional.ofNullable(methodOf(type)).map(found -> new FunctionalType(type, found));
        }
      };

  /** An argument that only a parameter of type Object takes. */
  private static final class Probe {}

  private final Method method;
  private final MethodHandle spread;
  private volatile List<Class<?>> parameters;

  /** Whether it was made by the likes of {@code andThen}, which hide what the first step takes. */
  private final boolean composed;

  private FunctionalType(Class<?> type, Method method) {
    this.method = method;
    this.composed = type.isHidden() && type.getPackageName().startsWith("java.util");
    this.spread =
        Reflection.handle(method)
            .asSpreader(Object[].class, method.getParameterCount())
            .asType(MethodType.methodType(Object.class, Object.class, Object[].class));
    List<Method> declared =
        Arrays.stream(type.getMethods())
            .filter(own -> own.getName().equals(method.getName()) && !own.isBridge())
            .filter(own -> JavaMethod.isNarrower(own, method))
            .toList();
    this.parameters =
        List.of((declared.size() == 1 ? declared.get(0) : method).getParameterTypes());
  }

  static @Nullable FunctionalType of(Class<?> type) {
    return TYPES.get(type).orElse(null);
  }

  /** The method of any functional interface; null for another type. */
  static @Nullable Method onlyMethodOf(Class<?> type) {
    if (!type.isInterface() || type.isSealed() || type.isAnnotation()) {
      return null;
    }
    List<Method> methods = Arrays.stream(type.getMethods()).filter(Proxies::isRequired).toList();
    return methods.size() == 1 ? methods.get(0) : null;
  }

  String name() {
    return method.getName();
  }

  int arity() {
    return method.getParameterCount();
  }

  /** Like a script's function, it ignores extra arguments, such as those that {@code map} gives. */
  @Nullable Object call(Operations ops, Object function, Arguments arguments) {
    List<JsValue> taken = new ArrayList<>();
    for (int i = 0; i < arity(); i++) {
      taken.add(arguments.at(i));
    }
    List<@Nullable Object> given = JavaArguments.plain(ops, taken);
    if (composed) {
      given.replaceAll(FunctionalType::asDouble);
    }
    while (true) {
      List<Class<?>> types = parameters;
      List<Fit> fits = new ArrayList<>();
      @Nullable Object[] converted = new Object[types.size()];
      for (int i = 0; i < converted.length; i++) {
        Fit fit = JavaArguments.fit(ops, given.get(i), types.get(i));
        if (fit == null) {
          throw JavaArguments.misfit(
              ops,
              JavaArguments.signature(method.getName(), types.toArray(Class<?>[]::new)),
              taken);
        }
        converted[i] = fit.value();
        fits.add(fit);
      }
      try {
        Object result = invoke(function, converted);
        fits.forEach(Fit::callEnded);
        return method.getReturnType() == void.class ? JsValue.UNDEFINED : result;
      } catch (ClassCastException failure) {
        parameters = learn(function, types, converted, failure);
      }
    }
  }

  /** One class for every number, so that a function which takes one takes them all. */
  private static @Nullable Object asDouble(@Nullable Object argument) {
    return argument instanceof Number number && !JavaNumbers.isLargeInteger(number)
        ? (Object) number.doubleValue()
        : argument;
  }

  private @Nullable Object invoke(Object function, @Nullable Object[] arguments) {
    try {
      return (Object) spread.invokeExact(function, arguments);
    } catch (Throwable thrown) {
      throw JavaMethod.unchecked(thrown);
    }
  }

  /** The types with one more of them known. Rethrows a failure that is the function's own. */
  private List<Class<?>> learn(
      Object function,
      List<Class<?>> types,
      @Nullable Object[] arguments,
      ClassCastException failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    Matcher cast = FAILED_CAST.matcher(String.valueOf(failure.getMessage()));
    if (frames.length == 0
        || !frames[0].getClassName().equals(FunctionalType.class.getName())
        || !cast.lookingAt()) {
      throw failure;
    }
    List<Integer> suspects = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      if (types.get(i) == Object.class
          && argument != null
          && argument.getClass().getName().equals(cast.group(1))) {
        suspects.add(i);
      }
    }
    if (suspects.isEmpty()) {
      throw failure;
    }
    int position = suspects.size() == 1 ? suspects.get(0) : refusedOfTwo(function, arguments[0]);
    List<Class<?>> known = new ArrayList<>(types);
    try {
      known.set(
          position, Class.forName(cast.group(2), false, function.getClass().getClassLoader()));
    } catch (ClassNotFoundException unknown) {
      throw failure;
    }
    return known;
  }

  /** Either the first argument is refused again or the probe is, so the body does not run. */
  private int refusedOfTwo(Object function, @Nullable Object first) {
    try {
      invoke(function, new @Nullable Object[] {first, new Probe()});
    } catch (ClassCastException failure) {
      return String.valueOf(failure.getMessage()).contains(Probe.class.getName()) ? 1 : 0;
    }
    throw new IllegalStateException("A lambda took an argument that it had refused");
  }

  private static @Nullable Method methodOf(Class<?> type) {
    if (type == Thread.class) {
      return null; // A Runnable, but not one that is meant to be called.
    }
    if (type == Runnable.class
        || type == Callable.class
        || type == Comparator.class
        || (type.isInterface() && type.getPackageName().equals("java.util.function"))) {
      return onlyMethodOf(type);
    }
    for (Class<?> parent : type.getInterfaces()) {
      Method method = methodOf(parent);
      if (method != null) {
        return method;
      }
    }
    Class<?> parent = type.getSuperclass();
    return parent == null ? null : methodOf(parent);
  }
}
