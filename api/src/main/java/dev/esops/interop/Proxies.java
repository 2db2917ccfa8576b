package dev.esops.interop;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** What every proxy for a script's code does with the methods that the script does not supply. */
public final class Proxies {
  private Proxies() {}

  /** Whether an implementation of its interface has to have this method. */
  public static boolean isRequired(Method method) {
    return Modifier.isAbstract(method.getModifiers()) && !Reflection.isOfObject(method);
  }

  /** {@code equals}, {@code hashCode} or {@code toString}, for which {@code shown} stands in. */
  public static Object invokeOfObject(
      Object proxy, Method called, Object[] arguments, Object shown) {
    return switch (called.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> shown.toString();
    };
  }

  /** Runs a default method, even of an interface that is not public. */
  public static @Nullable Object invokeDefault(Object proxy, Method called, Object[] arguments)
      throws Throwable {
    Class<?> owner = called.getDeclaringClass();
    if (Modifier.isPublic(owner.getModifiers())) {
      return InvocationHandler.invokeDefault(proxy, called, arguments);
    }
    Proxies.class.getModule().addReads(owner.getModule());
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
        .unreflectSpecial(called, owner)
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }
}
