package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2024 changed. The library gained {@code groupBy}, {@code isWellFormed}, {@code
 * toWellFormed}, and buffers that can be resized and transferred.
 */
public final class Es2024 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(Feature.UNICODE_SETS_FLAG, Feature.LEADING_CLOSE_COMMENT)
          .adding(LibraryRule.BUFFER_OPTIONS, LibraryRule.SUBARRAY_SEES_PRESENT_LENGTH);

  private Es2024() {}
}
