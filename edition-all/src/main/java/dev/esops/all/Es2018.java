package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/** What ES2018 changed. */
public final class Es2018 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(
              Feature.OBJECT_SPREAD,
              Feature.TEMPLATE_ESCAPES,
              Feature.DOT_ALL_FLAG,
              Feature.NAMED_GROUPS,
              Feature.LOOKBEHIND,
              Feature.PROPERTY_ESCAPES)
          .adding(LibraryRule.MATCH_GROUPS)
          .removing(LibraryRule.SORT_CHECKS_COMPARATOR_LATE, LibraryRule.NEXT_READ_AT_EACH_STEP);

  private Es2018() {}
}
