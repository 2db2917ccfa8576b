package dev.esops.internal;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Where an exported package leaves the object through which our other packages reach into it. */
public final class Bridges {
  private static final Map<Class<?>, Object> REGISTERED = new ConcurrentHashMap<>();

  private Bridges() {}

  public static <T> void register(Class<T> type, T bridge) {
    REGISTERED.put(type, bridge);
  }

  /** The bridge that {@code owner} registers as its class is initialised. */
  static <T> T await(Class<T> type, Class<?> owner) {
    try {
      MethodHandles.lookup().ensureInitialized(owner);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(owner + " is public", impossible);
    }
    return type.cast(Objects.requireNonNull(REGISTERED.get(type)));
  }
}
