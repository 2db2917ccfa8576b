package dev.esops.common.years;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2024 changed. The library gained {@code groupBy}, {@code isWellFormed}, {@code
 * toWellFormed}, and buffers that can be resized and transferred.
 */
public final class Es2024 {
  /** Since ES2023. */
  public static final Changes CHANGES =
      Changes.since(Es2023.CHANGES)
          .adding(Feature.LEADING_CLOSE_COMMENT, Feature.UNICODE_SETS_FLAG)
          .adding(LibraryRule.BUFFER_OPTIONS, LibraryRule.SUBARRAY_SEES_PRESENT_LENGTH);

  private Es2024() {}
}
