package dev.esops.jsr223;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The bindings that the engine makes, which keep their realm out of sight. It can still be asked
 * for by its key, which is how it is found through a host's wrapper around these.
 */
final class EngineBindings extends AbstractMap<String, @Nullable Object> implements Bindings {
  final Sessions.Slot slot = new Sessions.Slot(null);

  /** For the engine itself, whose names need no checking. */
  final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  @Override
  public boolean containsKey(@Nullable Object key) {
    return values.containsKey(checked(key)) || Sessions.KEY.equals(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return Sessions.KEY.equals(key) ? slot : values.get(checked(key));
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    return values.put(checked(name), value);
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return values.remove(checked(key));
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return values.entrySet();
  }

  private static String checked(@Nullable Object key) {
    String name = (String) Objects.requireNonNull(key, "The name of a binding cannot be null");
    if (name.isEmpty()) {
      throw new IllegalArgumentException("The name of a binding cannot be empty");
    }
    return name;
  }
}
