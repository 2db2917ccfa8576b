package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The overloads of an allowed method. A call takes the one that its arguments fit best. */
final class JavaMethod {
  /** Makes any overload that takes the arguments as they are come before a variable-arity one. */
  private static final int COST_OF_GATHERING = 10;

  private record Choice(Method method, List<@Nullable Object> arguments, int cost) {}

  private JavaMethod() {}

  static JsFunction of(String name, List<Method> overloads) {
    return JsFunction.of(
        name,
        (ops, self, arguments) -> {
          List<Method> usable =
              overloads.stream().filter(method -> isReceiver(self, method)).toList();
          if (usable.isEmpty()) {
            throw ops.error(ErrorType.TYPE, name + " must be called on the object that has it");
          }
          Choice choice = choose(ops, usable, arguments);
          Object result =
              invoke(choice.method, ((ObjectView) self).target, choice.arguments.toArray());
          return choice.method.getReturnType() == void.class ? JsValue.UNDEFINED : result;
        });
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

  private static boolean isReceiver(JsValue self, Method method) {
    return self instanceof ObjectView view && view.shape.offers(method);
  }

  private static Choice choose(Operations ops, List<Method> overloads, List<JsValue> arguments) {
    List<@Nullable Object> given = JavaArguments.plain(ops, arguments);
    Choice best = null;
    for (Method method : overloads) {
      ops.budget().spend(1 + given.size());
      Choice choice = fit(ops, method, given, 0);
      int fixed = method.getParameterCount() - 1;
      if (choice == null && method.isVarArgs() && given.size() >= fixed) {
        List<@Nullable Object> gathered = new ArrayList<>(given.subList(0, fixed));
        gathered.add(given.subList(fixed, given.size()));
        choice = fit(ops, method, gathered, COST_OF_GATHERING);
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
      Operations ops, Method method, List<@Nullable Object> given, int extraCost) {
    Type[] types = method.getGenericParameterTypes();
    if (types.length != given.size()) {
      return null;
    }
    @Nullable Object[] converted = new Object[types.length];
    int cost = extraCost;
    for (int i = 0; i < types.length; i++) {
      JavaArguments.Fit fit = JavaArguments.fit(ops, given.get(i), types[i]);
      if (fit == null) {
        return null;
      }
      converted[i] = fit.value();
      cost += fit.cost();
    }
    return new Choice(method, Arrays.asList(converted), cost);
  }
}
