package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.common.operation.Phrasing;
import dev.esops.spi.Feature;

/**
 * What ES2024 changed. The library gained {@code groupBy}, {@code isWellFormed}, {@code
 * toWellFormed}, and buffers that can be resized and transferred.
 */
public final class Es2024 {
  /** What this edition changed since ES2023. */
  public static final Changes CHANGES =
      Changes.since(Es2023.CHANGES)
          .adding(Feature.LEADING_CLOSE_COMMENT, Feature.UNICODE_SETS_FLAG)
          .adding(
              Operation.GROUP_BY,
              Operation.ADD_VALUE_TO_KEYED_GROUP,
              Operation.ITERATOR_STEP_VALUE,
              Phrasing.NEXT_BY_GET)
          .removing(Operation.CREATE_METHOD_PROPERTY)
          .adding(LibraryRule.BUFFER_OPTIONS, LibraryRule.SUBARRAY_SEES_PRESENT_LENGTH);

  private Es2024() {}
}
