package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2018 changed. The library gained {@code Symbol.asyncIterator} and the getter {@code
 * dotAll}.
 */
public final class Es2018 {
  /** What this edition changed since ES2017. */
  public static final Changes CHANGES =
      Changes.since(Es2017.CHANGES)
          .adding(
              Feature.OBJECT_SPREAD,
              Feature.TEMPLATE_ESCAPES,
              Feature.ASYNC_GENERATORS,
              Feature.DOCUMENT_ALL,
              Feature.DOT_ALL_FLAG,
              Feature.NAMED_GROUPS,
              Feature.LOOKBEHIND,
              Feature.PROPERTY_ESCAPES,
              Feature.AWAITED_DELEGATION)
          .removing(Feature.SHARED_TEMPLATE_OBJECTS, Feature.UNHOISTED_ARGUMENTS)
          .adding(Operation.COPY_DATA_PROPERTIES)
          .adding(
              LibraryRule.MATCH_GROUPS,
              LibraryRule.HUNDRED_DIGITS,
              LibraryRule.REDEFINABLE_EXPORTS,
              LibraryRule.DISTINCT_PROXY_KEYS)
          .removing(
              LibraryRule.SORT_CHECKS_COMPARATOR_LATE,
              LibraryRule.NEXT_READ_AT_EACH_STEP,
              LibraryRule.FILL_CONVERTS_EACH_TIME,
              LibraryRule.DATE_TEXT_OF_ANY_OBJECT,
              LibraryRule.OFFSET_BY_STANDARD_TIME,
              LibraryRule.DETACHMENT_CHECKED_BEFORE_LENGTH);

  private Es2018() {}
}
