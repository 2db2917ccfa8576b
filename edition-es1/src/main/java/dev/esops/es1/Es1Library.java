package dev.esops.es1;

import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.spi.Realm;

/** The built-in library of ES1. */
final class Es1Library {
  private Es1Library() {}

  static Realm newRealm(Settings settings) {
    throw UnsupportedException.outOfScope("the built-in library");
  }
}
