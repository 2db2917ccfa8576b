package dev.esops.spi;

import dev.esops.JsValue;
import dev.esops.Operations;
import java.lang.reflect.Method;

/** Finds out which algorithms a plugin's class has methods of its own for. */
final class Overrides {
  private Overrides() {}

  /** Whether it has any of the {@link OperationsOnObjects}. */
  static boolean anyOnObjects(Class<? extends EditionProvider> plugin) {
    for (Method operation : OperationsOnObjects.class.getMethods()) {
      if (operation.isDefault()
          && has(plugin, operation.getName(), operation.getParameterTypes())) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has ToString. */
  static boolean toStringOf(Class<? extends EditionProvider> plugin) {
    return has(plugin, "toString", Operations.class, JsValue.class);
  }

  private static boolean has(Class<?> plugin, String name, Class<?>... parameters) {
    try {
      return !plugin
          .getMethod(name, parameters)
          .getDeclaringClass()
          .isAssignableFrom(EditionProvider.class);
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("Every provider has " + name, impossible);
    }
  }
}
