package dev.esops.script;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.NativeFunction;
import dev.esops.spi.HostGlobals;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins and host's globals that a prelude is loaded with, which its evaluations inherit.
 */
final class PreludeBuiltIns {
  private final Edition edition;
  private final @Nullable HostGlobals host;

  /**
   * Whether the host's globals are all built-ins, and so hold nothing of the instance that made
   * them.
   */
  private final boolean interchangeable;

  PreludeBuiltIns(Edition edition) {
    this.edition = edition;
    this.host = edition.settings().globals().orElse(null);
    this.interchangeable =
        host != null && makesOnlyBuiltIns(host, edition.provider().newRealm(edition.settings()));
  }

  /** Refuses an evaluation that asks for others. */
  void requireIn(Operations ops) {
    if (!ops.edition().equals(edition)) {
      throw new IllegalArgumentException(
          "This prelude was loaded for "
              + edition
              + ", so it cannot be used under "
              + ops.edition());
    }
    if (ops.settings().isBrowser() != edition.settings().isBrowser()) {
      throw differing("withBrowser");
    }
    if (!makesTheSame(ops.settings().globals().orElse(null))) {
      throw differing("withGlobals");
    }
  }

  private boolean makesTheSame(@Nullable HostGlobals other) {
    return (host == null || other == null)
        ? host == null && other == null
        : host.equals(other)
            || (interchangeable
                && host.getClass() == other.getClass()
                && host.names().equals(other.names()));
  }

  private static boolean makesOnlyBuiltIns(HostGlobals host, Realm sample) {
    return host.names().stream()
        .map(name -> host.make(sample, name))
        .allMatch(
            made ->
                made == null
                    || made.value() instanceof NativeFunction
                    || (made.value() instanceof LibraryObject object && object.isBuiltIn()));
  }

  private static IllegalArgumentException differing(String setting) {
    return new IllegalArgumentException(
        "A prelude and its evaluations need the same choice of Settings." + setting);
  }
}
