package dev.esops.script;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.NativeFunction;
import dev.esops.spi.HostGlobals;
import dev.esops.spi.Realm;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a prelude must know of the globals that a host adds, found by having it make them once more.
 */
final class HostValues {
  private HostValues() {}

  /**
   * Those that it makes for a realm of its own. Any that is in another realm too is given to all.
   */
  static Set<JsValue> of(Edition edition) {
    HostGlobals host = edition.settings().globals().orElse(null);
    if (host == null) {
      return Set.of();
    }
    Realm sample = edition.provider().newRealm(edition.settings());
    Set<JsValue> values = new HashSet<>();
    for (String name : host.names()) {
      PropertyDescriptor made = host.make(sample, name);
      if (made != null) {
        values.addAll(
            made.isAccessor() ? List.of(made.getter(), made.setter()) : List.of(made.value()));
      }
    }
    return values;
  }

  /** Whether they are all built-ins, which hold nothing of the instance that made them. */
  static boolean areBuiltIns(Edition edition) {
    return of(edition).stream()
        .allMatch(
            value ->
                value instanceof NativeFunction
                    || (value instanceof LibraryObject object && object.isBuiltIn()));
  }
}
