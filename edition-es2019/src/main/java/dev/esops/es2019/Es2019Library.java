package dev.esops.es2019;

import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.spi.Realm;

/** The built-in library of ES2019. */
final class Es2019Library {
  private Es2019Library() {}

  static Realm newRealm(Settings settings) {
    throw UnsupportedException.outOfScope("the built-in library");
  }
}
