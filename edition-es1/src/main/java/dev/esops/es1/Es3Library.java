package dev.esops.es1;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.NumericGrammar;
import dev.esops.common.years.Es3;
import dev.esops.spi.Realm;

/** The built-in library of ES3. */
final class Es3Library {
  private static final Library LIBRARY =
      Library.asOf(1999, NumericGrammar.UNICODE_SPACES, Es3.CHANGES.rules());

  private Es3Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
