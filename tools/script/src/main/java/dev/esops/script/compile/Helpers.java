package dev.esops.script.compile;

import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.PlainFormula;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the methods that generated code calls. */
final class Helpers {
  private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();
  private static final Map<Method, MethodHandle> HANDLES = new ConcurrentHashMap<>();

  /** The types whose instances are constants wherever it matters. */
  private static final Set<Class<?>> CONSTANTS =
      Set.of(Builtin.Code.class, PlainFormula.Step.class);

  private Helpers() {}

  /** The one method of this name. */
  static Method named(Class<?> type, String name) {
    return METHODS.computeIfAbsent(type.getName() + "." + name, unused -> find(type, name));
  }

  /**
   * A handle, unless the JVM must learn at each call which class receives it. It stops inlining
   * calls once a method has taken in 8,000 bytes, but not those through a constant handle.
   */
  static @Nullable MethodHandle handleOf(Method method) {
    Class<?> owner = method.getDeclaringClass();
    boolean oneTarget =
        Modifier.isStatic(method.getModifiers())
            || Modifier.isFinal(owner.getModifiers())
            || CONSTANTS.contains(owner);
    return oneTarget ? HANDLES.computeIfAbsent(method, Helpers::unreflect) : null;
  }

  private static MethodHandle unreflect(Method method) {
    try {
      return MethodHandles.lookup().unreflect(method);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("Generated code is in this package too", impossible);
    }
  }

  private static Method find(Class<?> type, String name) {
    List<Method> named =
        Arrays.stream(type.getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .toList();
    if (named.size() != 1) {
      throw new IllegalStateException(
          type.getName() + " must have one method named " + name + ", not " + named.size());
    }
    return named.get(0);
  }
}
