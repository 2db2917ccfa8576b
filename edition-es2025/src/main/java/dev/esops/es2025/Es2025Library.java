package dev.esops.es2025;

import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.spi.Realm;

/** The built-in library of ES2025. */
final class Es2025Library {
  private Es2025Library() {}

  static Realm newRealm(Settings settings) {
    throw UnsupportedException.outOfScope("the built-in library");
  }
}
