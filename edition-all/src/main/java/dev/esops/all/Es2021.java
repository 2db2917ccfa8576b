package dev.esops.all;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/** What ES2021 changed. */
public final class Es2021 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(
              Operation.TO_INTEGER_OR_INFINITY,
              Feature.LOGICAL_ASSIGNMENT,
              Feature.NUMERIC_SEPARATORS,
              Feature.NON_OCTAL_ESCAPES,
              Feature.RECHECKED_ASSIGNMENT,
              Feature.QUIET_ITERATOR_CLOSE,
              Feature.LATE_SUPER_CHECK)
          .removing(Operation.TO_INTEGER)
          .adding(LibraryRule.GENERATOR_LIKE_ITERATORS);

  private Es2021() {}
}
