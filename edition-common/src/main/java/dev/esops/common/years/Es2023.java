package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.common.operation.Phrasing;
import dev.esops.spi.Feature;

/**
 * What ES2023 changed. The library gained {@code findLast}, {@code findLastIndex} and the methods
 * that give a changed copy of an array.
 */
public final class Es2023 {
  /** What this edition changed since ES2022. */
  public static final Changes CHANGES =
      Changes.since(Es2022.CHANGES)
          .adding(Feature.SHEBANG, Feature.ALL_SCRIPT_NAMES)
          .adding(
              Operation.GET_ITERATOR_FROM_METHOD,
              Operation.ITERATOR_TO_LIST,
              Phrasing.CHECKED_METHOD_CREATION)
          .removing(Operation.ITERABLE_TO_LIST)
          .adding(
              LibraryRule.ELEMENT_STORES_HEED_RECEIVER,
              LibraryRule.TYPED_COPIES_IGNORE_SPECIES,
              LibraryRule.SYMBOLS_AS_WEAK_KEYS,
              LibraryRule.MATCH_READS_FLAGS,
              LibraryRule.SET_AND_SORT_OUTLAST_DETACHMENT)
          .removing(LibraryRule.BIGINT_CONVERTS_TWICE)
          .removing(Feature.AWAITED_DELEGATION);

  private Es2023() {}
}
