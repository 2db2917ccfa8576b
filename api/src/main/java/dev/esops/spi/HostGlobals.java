package dev.esops.spi;

import dev.esops.PropertyDescriptor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Globals that a host adds to each realm, beyond those of the edition. Give them to {@link
 * dev.esops.Settings#withGlobals}. All threads share one instance.
 */
public interface HostGlobals {
  /** The names of the globals. They must never change. */
  List<String> names();

  /** A new property for this realm's global object; null if its edition cannot have this one. */
  @Nullable PropertyDescriptor make(Realm realm, String name);
}
