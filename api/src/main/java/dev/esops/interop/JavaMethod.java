package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The overloads of an allowed method. A call takes the one that its arguments fit best. */
final class JavaMethod {
  private record Choice(Method method, List<Fit> arguments, int cost) {}

  private JavaMethod() {}

  static JsFunction of(String name, List<Method> overloads) {
    return JsFunction.of(name, (ops, self, arguments) -> call(ops, self, overloads, arguments));
  }

  static @Nullable Object call(
      Operations ops, JsValue self, List<Method> overloads, List<JsValue> arguments) {
    List<Method> usable = new ArrayList<>(overloads);
    usable.removeIf(method -> !JavaClass.offers(self, method));
    Method first = (usable.isEmpty() ? overloads : usable).get(0);
    Object target = JavaClass.targetOf(ops, self, first, first.getName());
    Choice choice = choose(ops, target.getClass(), usable, arguments);
    Object result =
        invoke(choice.method, target, choice.arguments.stream().map(Fit::value).toArray());
    choice.arguments.forEach(Fit::callEnded);
    return choice.method.getReturnType() == void.class ? JsValue.UNDEFINED : result;
  }

  static @Nullable Object invoke(Method method, Object target, @Nullable Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw unchecked(Objects.requireNonNullElse(thrown.getCause(), thrown));
    } catch (IllegalAccessException refused) {
      throw new IllegalStateException(method + " was made accessible", refused);
    }
  }

  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return thrown instanceof RuntimeException unchecked
        ? unchecked
        : new UndeclaredThrowableException(thrown, thrown.toString());
  }

  /** Whether {@code second} takes whatever {@code first} takes. */
  static boolean isNarrower(Method first, Method second) {
    Class<?>[] narrow = first.getParameterTypes();
    Class<?>[] wide = second.getParameterTypes();
    return narrow.length == wide.length
        && IntStream.range(0, wide.length).allMatch(i -> wide[i].isAssignableFrom(narrow[i]));
  }

  private static Choice choose(
      Operations ops, Class<?> owner, List<Method> overloads, List<JsValue> arguments) {
    List<@Nullable Object> given = JavaArguments.plain(ops, arguments);
    Choice best = null;
    for (Method method : overloads) {
      ops.budget().spend(1 + given.size());
      Choice choice = fit(ops, owner, method, given, 0);
      int fixed = method.getParameterCount() - 1;
      if (choice == null && method.isVarArgs() && given.size() >= fixed) {
        List<@Nullable Object> gathered = new ArrayList<>(given.subList(0, fixed));
        gathered.add(given.subList(fixed, given.size()));
        choice = fit(ops, owner, method, gathered, Fit.GATHERED);
      }
      if (choice != null
          && (best == null
              || choice.cost < best.cost
              || (choice.cost == best.cost && isNarrower(method, best.method)))) {
        best = choice;
      }
    }
    if (best == null) {
      throw JavaArguments.misfit(
          ops,
          overloads.stream()
              .map(method -> JavaArguments.signature(method.getName(), method.getParameterTypes()))
              .distinct()
              .collect(Collectors.joining(" or ")),
          arguments);
    }
    return best;
  }

  private static @Nullable Choice fit(
      Operations ops, Class<?> owner, Method method, List<@Nullable Object> given, int extraCost) {
    Type[] types = method.getGenericParameterTypes();
    if (types.length != given.size()) {
      return null;
    }
    List<Fit> converted = new ArrayList<>(types.length);
    int cost = extraCost;
    for (int i = 0; i < types.length; i++) {
      Fit fit = JavaArguments.fit(ops, given.get(i), Generics.resolve(types[i], owner));
      if (fit == null) {
        return null;
      }
      converted.add(fit);
      cost += fit.cost();
    }
    return new Choice(method, converted, cost);
  }
}
