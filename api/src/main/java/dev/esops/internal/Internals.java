package dev.esops.internal;

import dev.esops.JsObject;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.interop.JavaValues;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the project's other packages need of the exported classes, and callers must not have. */
public interface Internals {
  Internals ACCESS = Registry.await();

  /** The object's own table, if it has one and {@linkplain StoredProperties it can be trusted}. */
  @Nullable PropertyTable trustedTable(JsObject object);

  /** Gives a new object, which has no properties yet, this table. */
  void adopt(JsObject object, PropertyTable table);

  /** Whether {@code ops} may pass over the edition's steps: no trace or dialect could tell. */
  boolean takesShortcuts(Operations ops);

  /** How these settings read Java's values. */
  JavaValues javaValues(Settings settings);

  /** Where {@link JsObject} leaves the implementation, as its class is initialised. */
  final class Registry {
    private static @Nullable Internals registered;

    private Registry() {}

    public static void register(Internals internals) {
      registered = internals;
    }

    private static Internals await() {
      try {
        MethodHandles.lookup().ensureInitialized(JsObject.class);
      } catch (IllegalAccessException impossible) {
        throw new LinkageError("JsObject is public", impossible);
      }
      return Objects.requireNonNull(registered);
    }
  }
}
