package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.interop.Overload.Choice;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The overloads of an allowed method. A call takes the one that its arguments fit best. */
final class JavaMethod {
  private final Class<?> owner;
  private final List<? extends Executable> methods;

  /** Made at the first call, as most methods have none. Threads may race to make equal lists. */
  private @Nullable List<Overload> overloads;

  /**
   * {@code owner} is the class of the objects that it is called on, which settles generic types.
   */
  JavaMethod(Class<?> owner, List<? extends Executable> methods) {
    this.owner = owner;
    this.methods = methods;
  }

  /** As a function that {@code home} offers. */
  JsFunction asFunction(String name, JavaClass home) {
    return JsFunction.of(name, (ops, self, arguments) -> call(ops, home, self, arguments));
  }

  /** A script may have borrowed it from an object of class {@code home} for another. */
  @Nullable Object call(Operations ops, JavaClass home, JsValue self, List<JsValue> arguments) {
    JavaInstance receiver = JavaMembers.receiverOf(ops, self);
    if (receiver != null && receiver.javaClass() == home) {
      return callOn(ops, receiver.instance(), arguments);
    }
    List<Executable> usable = new ArrayList<>(methods);
    usable.removeIf(method -> !JavaClass.offers(receiver, method));
    Executable first = (usable.isEmpty() ? methods : usable).get(0);
    Object target = JavaClass.targetOf(ops, self, first, first.getName());
    return new JavaMethod(target.getClass(), usable).callOn(ops, target, arguments);
  }

  /** {@code target} is null for static methods and constructors. */
  @Nullable Object callOn(Operations ops, @Nullable Object target, List<JsValue> arguments) {
    Choice choice = choose(ops, arguments);
    List<Fit> fits = choice.arguments();
    @Nullable Object[] values = new Object[fits.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = fits.get(i).value();
    }
    Object result = choice.overload().costs.invoke(ops, target, values);
    for (int i = 0; i < values.length; i++) {
      fits.get(i).callEnded();
    }
    return choice.overload().method instanceof Method method && method.getReturnType() == void.class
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

  private List<Overload> overloads() {
    List<Overload> known = overloads;
    if (known == null) {
      known = List.copyOf(methods.stream().map(method -> new Overload(method, owner)).toList());
      overloads = known;
    }
    return known;
  }

  private Choice choose(Operations ops, List<JsValue> arguments) {
    List<@Nullable Object> given = JavaArguments.plain(ops, arguments);
    List<Overload> all = overloads();
    ops.budget().spend(all.size() * (1L + given.size()));
    // Nothing fits better than this, so the others need not be tried.
    for (int i = 0; i < all.size(); i++) {
      Choice exact = all.get(i).isExactlyFor(given) ? all.get(i).fit(ops, given, 0) : null;
      if (exact != null && exact.cost() == 0) {
        return exact;
      }
    }
    return cheapest(ops, given, arguments);
  }

  private Choice cheapest(Operations ops, List<@Nullable Object> given, List<JsValue> arguments) {
    Choice best = null;
    Choice exactlyGathered = null;
    for (Overload overload : overloads()) {
      Executable method = overload.method;
      Choice choice = overload.fit(ops, given, 0);
      int fixed = method.getParameterCount() - 1;
      if (choice == null && method.isVarArgs() && given.size() >= fixed) {
        List<@Nullable Object> gathered = new ArrayList<>(given.subList(0, fixed));
        gathered.add(given.subList(fixed, given.size()));
        choice = overload.fit(ops, gathered, Fit.GATHERED);
        exactlyGathered =
            choice != null && choice.cost() <= Fit.GATHERED + 1 ? choice : exactlyGathered;
      }
      if (choice != null
          && (best == null
              || choice.cost() < best.cost()
              || (choice.cost() == best.cost() && isNarrower(method, best.overload().method)))) {
        best = choice;
      }
    }
    if (best == null) {
      throw JavaArguments.misfit(
          ops,
          methods.stream()
              .map(method -> JavaArguments.signature(method.getName(), method.getParameterTypes()))
              .distinct()
              .collect(Collectors.joining(" or ")),
          arguments);
    }
    // Java takes Path.of("a") for a path with no more parts, and not for a URI.
    return exactlyGathered != null && parsesText(best, given) ? exactlyGathered : best;
  }

  private static boolean parsesText(Choice choice, List<@Nullable Object> given) {
    return IntStream.range(0, Math.min(given.size(), choice.arguments().size()))
        .anyMatch(
            i ->
                given.get(i) instanceof String
                    && choice.arguments().get(i).cost() == Fit.CONVERTED);
  }
}
