package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/** What ES2019 changed. */
public final class Es2019 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(Feature.OPTIONAL_CATCH_BINDING, Feature.SEPARATORS_IN_STRINGS)
          .adding(LibraryRule.WELL_FORMED_JSON);

  private Es2019() {}
}
