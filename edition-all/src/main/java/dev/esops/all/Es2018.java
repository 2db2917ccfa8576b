package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2018 changed. The library gained {@code Symbol.asyncIterator} and the getter {@code
 * dotAll}.
 */
public final class Es2018 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(
              Feature.DOCUMENT_ALL,
              Feature.OBJECT_SPREAD,
              Feature.TEMPLATE_ESCAPES,
              Feature.ASYNC_GENERATORS,
              Feature.DOT_ALL_FLAG,
              Feature.NAMED_GROUPS,
              Feature.LOOKBEHIND,
              Feature.PROPERTY_ESCAPES)
          .removing(Feature.SHARED_TEMPLATE_OBJECTS, Feature.UNHOISTED_ARGUMENTS)
          .adding(LibraryRule.MATCH_GROUPS, LibraryRule.HUNDRED_DIGITS)
          .removing(
              LibraryRule.SORT_CHECKS_COMPARATOR_LATE,
              LibraryRule.NEXT_READ_AT_EACH_STEP,
              LibraryRule.FILL_CONVERTS_EACH_TIME,
              LibraryRule.DETACHMENT_CHECKED_BEFORE_LENGTH,
              LibraryRule.DATE_TEXT_OF_ANY_OBJECT,
              LibraryRule.OFFSET_BY_STANDARD_TIME);

  private Es2018() {}
}
