package dev.esops.es1;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.spi.Realm;
import java.util.Set;

/** The built-in library of ES3. */
final class Es3Library {
  private static final Library LIBRARY =
      Library.asOf(
          1999,
          NumericGrammar.UNICODE_SPACES,
          Set.of(
              LibraryRule.UNDEFINED_MEANS_OMITTED,
              LibraryRule.REGEXP_DATA_PROPERTIES,
              LibraryRule.LAST_INDEX_ALWAYS_WRITTEN,
              LibraryRule.CHECKED_ARRAY_LENGTH,
              LibraryRule.PERMANENT_GLOBAL_VALUES,
              LibraryRule.ARRAY_ONLY_TO_STRING,
              LibraryRule.TO_FIXED_READS_DIGITS_FIRST),
          null);

  private Es3Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
