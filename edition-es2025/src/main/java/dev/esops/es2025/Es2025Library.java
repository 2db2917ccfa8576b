package dev.esops.es2025;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.spi.Realm;
import java.util.Set;

/** The built-in library of ES2025. */
final class Es2025Library {
  private static final Library LIBRARY =
      Library.asOf(
          2025,
          NumericGrammar.BINARY_AND_OCTAL,
          Set.of(
              LibraryRule.UNDEFINED_MEANS_OMITTED,
              LibraryRule.MATCH_GROUPS,
              LibraryRule.MATCH_READS_FLAGS,
              LibraryRule.CHECKED_ARRAY_LENGTH,
              LibraryRule.PERMANENT_GLOBAL_VALUES,
              LibraryRule.CONSTANT_GLOBAL_VALUES,
              LibraryRule.TO_STRING_CALLS_JOIN,
              LibraryRule.UNCOERCED_THIS,
              LibraryRule.THROWING_WRITES,
              LibraryRule.INDEXED_STRINGS,
              LibraryRule.NAMED_FUNCTIONS,
              LibraryRule.ORDINARY_PROTOTYPES,
              LibraryRule.PRIMITIVES_AS_OBJECTS,
              LibraryRule.REVISED_ARRAY_STEPS,
              LibraryRule.EMPTY_NAMES,
              LibraryRule.SYMBOLS_AS_WEAK_KEYS,
              LibraryRule.ERROR_CAUSE,
              LibraryRule.CASE_BY_CODE_POINT,
              LibraryRule.CONFIGURABLE_ELEMENTS,
              LibraryRule.QUIET_ELEMENT_STORES,
              LibraryRule.ELEMENT_STORES_HEED_RECEIVER,
              LibraryRule.TYPED_COPIES_IGNORE_SPECIES,
              LibraryRule.BUFFER_OPTIONS,
              LibraryRule.QUIET_DETACHED_BUFFERS,
              LibraryRule.ATOMICS_ON_ANY_BUFFER,
              LibraryRule.SET_AND_SORT_OUTLAST_DETACHMENT,
              LibraryRule.SUBARRAY_SEES_PRESENT_LENGTH,
              LibraryRule.RESIZABLE_VIEWS_STAY_EXTENSIBLE,
              LibraryRule.HUNDRED_DIGITS,
              LibraryRule.WELL_FORMED_JSON,
              LibraryRule.ZONE_HISTORY,
              LibraryRule.ISO_TIME_IS_LOCAL,
              LibraryRule.DATE_COPIES_DATE,
              LibraryRule.SETTERS_SKIP_INVALID_DATE),
          (ops, constructor, value) ->
              Instances.INSTANCEOF.ordinaryHasInstance(ops, constructor, value));

  private Es2025Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
