package dev.esops.interop;

import dev.esops.Operations;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One method or constructor, with what a call needs to know of it as a member of one class. */
final class Overload {
  /** Arguments that fit. */
  record Choice(Overload overload, List<Fit> arguments, int cost) {}

  final Executable method;
  final JavaCosts costs;
  private final Type[] types;
  private final Class<?>[] boxed;

  Overload(Executable method, Class<?> owner) {
    this.method = method;
    this.costs = new JavaCosts(method, owner);
    this.types =
        Arrays.stream(method.getGenericParameterTypes())
            .map(type -> Generics.resolve(type, owner))
            .toArray(Type[]::new);
    this.boxed =
        Arrays.stream(types)
            .map(type -> Generics.boxed(Generics.erase(type)))
            .toArray(Class<?>[]::new);
  }

  /** Whether each argument is of the very class that its parameter has. */
  boolean isExactlyFor(List<@Nullable Object> given) {
    if (given.size() != boxed.length) {
      return false;
    }
    for (int i = 0; i < boxed.length; i++) {
      Object argument = given.get(i);
      if (argument == null || argument.getClass() != boxed[i]) {
        return false;
      }
    }
    return true;
  }

  /** Null if the arguments do not fit. */
  @Nullable Choice fit(Operations ops, List<@Nullable Object> given, int extraCost) {
    if (types.length != given.size()) {
      return null;
    }
    Fit[] converted = new Fit[types.length];
    int cost = extraCost;
    for (int i = 0; i < types.length; i++) {
      Fit fit = JavaArguments.fit(ops, given.get(i), types[i]);
      if (fit == null) {
        return null;
      }
      converted[i] = fit;
      cost += fit.cost();
    }
    return new Choice(this, Arrays.asList(converted), cost);
  }
}
