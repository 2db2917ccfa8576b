package dev.esops.es2019;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.NumericGrammar;
import dev.esops.common.years.Es2019;
import dev.esops.spi.Realm;

/** The built-in library of ES2019. */
final class Es2019Library {
  private static final Library LIBRARY =
      Library.asOf(2019, NumericGrammar.BINARY_AND_OCTAL, Es2019.CHANGES.rules());

  private Es2019Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
