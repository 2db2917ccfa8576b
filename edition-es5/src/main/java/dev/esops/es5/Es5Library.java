package dev.esops.es5;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.spi.Realm;
import java.util.Set;

/** The built-in library of ES5. */
final class Es5Library {
  private static final Library LIBRARY =
      Library.asOf(
          2011,
          NumericGrammar.BYTE_ORDER_MARK,
          Set.of(
              LibraryRule.UNDEFINED_MEANS_OMITTED,
              LibraryRule.REGEXP_DATA_PROPERTIES,
              LibraryRule.REGEXP_PROTOTYPE_MATCHES,
              LibraryRule.LAST_INDEX_ALWAYS_WRITTEN,
              LibraryRule.CHECKED_ARRAY_LENGTH,
              LibraryRule.PERMANENT_GLOBAL_VALUES,
              LibraryRule.CONSTANT_GLOBAL_VALUES,
              LibraryRule.TO_STRING_CALLS_JOIN,
              LibraryRule.UNCOERCED_THIS,
              LibraryRule.THROWING_WRITES,
              LibraryRule.INDEXED_STRINGS,
              LibraryRule.POISONED_BOUND_FUNCTIONS,
              LibraryRule.SUBSTR_OF_NULLISH,
              LibraryRule.TO_FIXED_READS_DIGITS_FIRST,
              LibraryRule.BARE_EXPONENTIAL_ZERO),
          null);

  private Es5Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
