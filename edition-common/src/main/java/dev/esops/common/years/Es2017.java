package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2017 changed. The library gained {@code Object.values}, {@code entries} and {@code
 * getOwnPropertyDescriptors}, padding for strings, {@code __defineGetter__} and its kin, and shared
 * memory.
 */
public final class Es2017 {
  /** What this edition changed since ES2016. */
  public static final Changes CHANGES =
      Changes.since(Es2016.CHANGES)
          .adding(
              Operation.TO_INDEX,
              Feature.ASYNC_FUNCTIONS,
              Feature.FOR_IN_INITIALIZERS,
              Feature.REPEATED_BLOCK_FUNCTIONS,
              Feature.TRAILING_COMMAS,
              Feature.UNHOISTED_ARGUMENTS)
          .removing(Feature.ARGUMENTS_CALLER, Feature.ASCII_WORD_CHARACTERS)
          .adding(Operation.ENUMERABLE_OWN_PROPERTIES)
          .removing(Operation.ENUMERABLE_OWN_NAMES)
          .removing(
              LibraryRule.EXACT_BYTE_COUNTS,
              LibraryRule.SHARED_VIEW_GETTERS,
              LibraryRule.TYPED_COPIES_KEEP_TAIL,
              LibraryRule.REGEXP_GETTERS_REFUSE_PROTOTYPE,
              LibraryRule.LAST_INDEX_ALWAYS_WRITTEN,
              LibraryRule.EXEC_READS_FLAG_PROPERTIES,
              LibraryRule.ITERATORS_MISS_DETACHMENT,
              LibraryRule.ITERABLE_NAMESPACES);

  private Es2017() {}
}
