package dev.esops.es2025;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.NumericGrammar;
import dev.esops.common.years.Es2025;
import dev.esops.spi.Realm;

/** The built-in library of ES2025. */
final class Es2025Library {
  private static final Library LIBRARY =
      Library.asOf(2025, NumericGrammar.BINARY_AND_OCTAL, Es2025.CHANGES.rules());

  private Es2025Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
