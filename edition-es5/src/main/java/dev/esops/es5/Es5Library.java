package dev.esops.es5;

import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.spi.Realm;

/** The built-in library of ES5. */
final class Es5Library {
  private Es5Library() {}

  static Realm newRealm(Settings settings) {
    throw UnsupportedException.outOfScope("the built-in library");
  }
}
