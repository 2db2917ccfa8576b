package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2023 changed. The library gained {@code findLast}, {@code findLastIndex} and the methods
 * that give a changed copy of an array.
 */
public final class Es2023 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(Feature.SHEBANG)
          .adding(
              LibraryRule.SYMBOLS_AS_WEAK_KEYS,
              LibraryRule.MATCH_READS_FLAGS,
              LibraryRule.TYPED_COPIES_IGNORE_SPECIES,
              LibraryRule.SET_AND_SORT_OUTLAST_DETACHMENT,
              LibraryRule.ELEMENT_STORES_HEED_RECEIVER)
          .removing(LibraryRule.BIGINT_CONVERTS_TWICE);

  private Es2023() {}
}
