package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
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
  private record Choice(Executable method, List<Fit> arguments, int cost) {}

  private JavaMethod() {}

  static JsFunction of(String name, List<Method> overloads) {
    return JsFunction.of(name, (ops, self, arguments) -> call(ops, self, overloads, arguments));
  }

  static @Nullable Object call(
      Operations ops, JsValue self, List<Method> overloads, List<JsValue> arguments) {
    JavaInstance receiver = JavaMembers.receiverOf(ops, self);
    List<Method> usable = new ArrayList<>(overloads);
    usable.removeIf(method -> !JavaClass.offers(receiver, method));
    Method first = (usable.isEmpty() ? overloads : usable).get(0);
    return callOn(ops, JavaClass.targetOf(ops, self, first, first.getName()), usable, arguments);
  }

  /** {@code target} is null for static methods and constructors. */
  static @Nullable Object callOn(
      Operations ops,
      @Nullable Object target,
      List<? extends Executable> overloads,
      List<JsValue> arguments) {
    Choice choice =
        choose(ops, target == null ? Object.class : target.getClass(), overloads, arguments);
    @Nullable Object[] values = new Object[choice.arguments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = choice.arguments.get(i).value();
    }
    Object result = JavaCosts.invoke(ops, choice.method, target, values);
    choice.arguments.forEach(Fit::callEnded);
    return choice.method instanceof Method method && method.getReturnType() == void.class
        ? JsValue.UNDEFINED
        : JavaMembers.returned(ops, result);
  }

  static @Nullable Object invoke(
      Executable method, @Nullable Object target, @Nullable Object... arguments) {
    try {
      return method instanceof Method plain
          ? plain.invoke(target, arguments)
          : ((Constructor<?>) method).newInstance(arguments);
    } catch (InvocationTargetException thrown) {
      throw unchecked(Objects.requireNonNullElse(thrown.getCause(), thrown));
    } catch (IllegalAccessException | InstantiationException refused) {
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
  static boolean isNarrower(Executable first, Executable second) {
    Class<?>[] narrow = first.getParameterTypes();
    Class<?>[] wide = second.getParameterTypes();
    return narrow.length == wide.length
        && IntStream.range(0, wide.length).allMatch(i -> wide[i].isAssignableFrom(narrow[i]));
  }

  private static Choice choose(
      Operations ops,
      Class<?> owner,
      List<? extends Executable> overloads,
      List<JsValue> arguments) {
    List<@Nullable Object> given = JavaArguments.plain(ops, arguments);
    Choice best = null;
    Choice exactlyGathered = null;
    for (Executable method : overloads) {
      ops.budget().spend(1 + given.size());
      Choice choice = fit(ops, owner, method, given, 0);
      int fixed = method.getParameterCount() - 1;
      if (choice == null && method.isVarArgs() && given.size() >= fixed) {
        List<@Nullable Object> gathered = new ArrayList<>(given.subList(0, fixed));
        gathered.add(given.subList(fixed, given.size()));
        choice = fit(ops, owner, method, gathered, Fit.GATHERED);
        exactlyGathered =
            choice != null && choice.cost <= Fit.GATHERED + 1 ? choice : exactlyGathered;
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
    // Java takes Path.of("a") for a path with no more parts, and not for a URI.
    return exactlyGathered != null && parsesText(best, given) ? exactlyGathered : best;
  }

  private static boolean parsesText(Choice choice, List<@Nullable Object> given) {
    return IntStream.range(0, Math.min(given.size(), choice.arguments.size()))
        .anyMatch(
            i -> given.get(i) instanceof String && choice.arguments.get(i).cost() == Fit.CONVERTED);
  }

  private static @Nullable Choice fit(
      Operations ops,
      Class<?> owner,
      Executable method,
      List<@Nullable Object> given,
      int extraCost) {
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
