package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/** What ES2024 changed. */
public final class Es2024 {
  public static final Changes CHANGES =
      Changes.NONE.adding(Feature.UNICODE_SETS_FLAG).adding(LibraryRule.BUFFER_OPTIONS);

  private Es2024() {}
}
