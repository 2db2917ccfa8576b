package dev.esops.es1;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.spi.Realm;
import java.util.Set;

/** The built-in library of ES1. */
final class Es1Library {
  private static final Library LIBRARY =
      Library.asOf(
          1997,
          NumericGrammar.ASCII,
          Set.of(
              LibraryRule.OCTAL_PARSE_INT,
              LibraryRule.TWO_ARGUMENT_FORMS,
              LibraryRule.CASE_KEEPS_LENGTH),
          null);

  private Es1Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
