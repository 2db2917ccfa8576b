package dev.esops.es2025;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.common.StandardMembers;
import dev.esops.spi.Realm;
import java.util.Set;

/** The built-in library of ES2025, in the notation of {@link Library}. */
final class Es2025Library {
  private static final String OWN_MEMBERS =
      """
      global globalThis BigInt !AggregateError !BigInt64Array !BigUint64Array !FinalizationRegistry
      global !Float16Array !Iterator !WeakRef
      Array.prototype at/1 !findLast !findLastIndex !toReversed !toSorted !toSpliced !with
      BigInt/1 asIntN/2 asUintN/2
      BigInt.prototype toLocaleString/0 toString/0 valueOf/0 tag:BigInt
      Iterator.prototype !constructor !drop !every !filter !find !flatMap !forEach !map !reduce
      Iterator.prototype !some !take !toArray tag:Iterator
      Map/0 !groupBy
      Math f16round/1
      Object/1 hasOwn/2 !groupBy
      Set.prototype !difference !intersection !isDisjointFrom !isSubsetOf !isSupersetOf
      Set.prototype !symmetricDifference !union
      String.prototype at/1 !isWellFormed !matchAll !replaceAll !toWellFormed
      Symbol/0 matchAll
      """;

  private static final Library LIBRARY =
      Library.of(
          StandardMembers.WITH_SYMBOLS,
          OWN_MEMBERS,
          NumericGrammar.BINARY_AND_OCTAL,
          Set.of(
              LibraryRule.UNDEFINED_MEANS_OMITTED,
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
              LibraryRule.GENERATOR_LIKE_ITERATORS,
              LibraryRule.ERROR_CAUSE,
              LibraryRule.CASE_BY_CODE_POINT,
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
