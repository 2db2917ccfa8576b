package dev.esops.es5;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.NumericGrammar;
import dev.esops.common.years.Es5;
import dev.esops.spi.Realm;

/** The built-in library of ES5. */
final class Es5Library {
  private static final Library LIBRARY =
      Library.asOf(2011, NumericGrammar.BYTE_ORDER_MARK, Es5.CHANGES.rules());

  private Es5Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
