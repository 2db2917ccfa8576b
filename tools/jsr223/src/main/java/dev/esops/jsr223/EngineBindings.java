package dev.esops.jsr223;

import java.util.LinkedHashMap;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/**
 * The bindings that the engine makes, which keep their realm out of sight. It can still be asked
 * for by its key, which is how it is found through a host's wrapper around these.
 */
final class EngineBindings extends SimpleBindings {
  final Sessions.Slot slot = new Sessions.Slot(null);

  EngineBindings() {
    super(new LinkedHashMap<>());
  }

  @Override
  public boolean containsKey(Object key) {
    return super.containsKey(key) || Sessions.KEY.equals(key);
  }

  @Override
  public @Nullable Object get(Object key) {
    Object value = super.get(key);
    return value == null && Sessions.KEY.equals(key) ? slot : value;
  }
}
