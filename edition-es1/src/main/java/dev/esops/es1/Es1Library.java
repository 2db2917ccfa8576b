package dev.esops.es1;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.NumericGrammar;
import dev.esops.common.years.Es1;
import dev.esops.spi.Realm;

/** The built-in library of ES1. */
final class Es1Library {
  private static final Library LIBRARY =
      Library.asOf(1997, NumericGrammar.ASCII, Es1.CHANGES.rules());

  private Es1Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
