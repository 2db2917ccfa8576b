package dev.esops.testkit;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.Operations;
import dev.esops.spi.ClassElements;
import dev.esops.spi.Dialect;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Expressions;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A dialect that replaces every algorithm by itself, and notes which calls which. */
final class RecordingDialect {
  /** Stands for whatever is not itself an algorithm of the provider. */
  static final String OUTSIDE = "";

  private final Map<String, Set<String>> calls = new HashMap<>();
  private final EditionProvider base;
  private String current = OUTSIDE;

  final Edition edition;

  RecordingDialect(Edition of) {
    base = of.provider();
    Dialect dialect = new Dialect("recording", of.id()) {};
    dialect.linkTo(
        (EditionProvider)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EditionProvider.class},
                (proxy, method, arguments) -> intercept(method, arguments)));
    edition = Edition.of(dialect);
  }

  /** The names of the provider's methods that {@code caller} has called itself. */
  Set<String> calledBy(String caller) {
    return calls.getOrDefault(caller, Set.of());
  }

  /** The same, for any caller. */
  Set<String> called() {
    return calls.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  void forget() {
    calls.clear();
  }

  private Object intercept(Method method, Object[] arguments) {
    if (method.getName().equals("replacesElementAccess")) {
      return true;
    }
    if (arguments == null || !(arguments[0] instanceof Operations ops)) {
      return invoke(method, arguments);
    }
    String caller = current;
    current =
        (method.getDeclaringClass() == Expressions.class ? "evaluate " : "") + method.getName();
    calls.computeIfAbsent(caller, first -> new HashSet<>()).add(current);
    try {
      return method.getDeclaringClass() == ClassElements.class && ops.isTracing()
          ? invokeAsAsked(ops, method, arguments)
          : invoke(method, arguments);
    } finally {
      current = caller;
    }
  }

  /** Java cannot ask for these, but a trace shows all that happens inside a Call which it did. */
  private Object invokeAsAsked(Operations ops, Method method, Object[] arguments) {
    Object[] result = new Object[1];
    JsFunction work =
        JsFunction.of(
            "work",
            (inner, self, none) -> {
              result[0] = invoke(method, arguments);
              return null;
            });
    ops.objects().call(work, null);
    return result[0];
  }

  private Object invoke(Method method, Object[] arguments) {
    try {
      return method.invoke(base, arguments);
    } catch (InvocationTargetException thrown) {
      throw (RuntimeException) thrown.getCause();
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(method.toString(), impossible);
    }
  }
}
