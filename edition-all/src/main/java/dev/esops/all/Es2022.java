package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/** What ES2022 changed. */
public final class Es2022 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(Feature.CLASS_FIELDS, Feature.INDICES_FLAG)
          .adding(LibraryRule.ERROR_CAUSE);

  private Es2022() {}
}
