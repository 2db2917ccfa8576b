package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/** What ES2017 changed. */
public final class Es2017 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(Feature.ASYNC_FUNCTIONS, Feature.TRAILING_COMMAS)
          .removing(LibraryRule.UTC_NEEDS_MONTH);

  private Es2017() {}
}
