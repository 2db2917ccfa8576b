package dev.esops.es1;

import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.spi.Realm;

/** The built-in library of ES3. */
final class Es3Library {
  private Es3Library() {}

  static Realm newRealm(Settings settings) {
    throw UnsupportedException.outOfScope("the built-in library");
  }
}
