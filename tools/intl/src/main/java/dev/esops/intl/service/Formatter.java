package dev.esops.intl.service;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.locale.LanguageTag;
import java.util.List;

/** What an instance of one of Intl's constructors works with. All threads may share it. */
public interface Formatter {
  /** Gives what {@code resolvedOptions} shows. */
  void describe(Fields options);

  /** All that decides a formatter, as a value: equal recipes give formatters that act alike. */
  interface Recipe<T> {
    /** Builds it, and charges the work. */
    T build(BuiltinCall in);
  }

  /** Reads the arguments of a constructor or a locale method, and throws their errors. */
  @FunctionalInterface
  interface Reader<T> {
    Recipe<T> read(BuiltinCall in, List<LanguageTag> requested, JsValue options);

    /** Whether the zone of the settings matters. Asking for the system's takes time. */
    default boolean usesZone() {
      return false;
    }
  }
}
