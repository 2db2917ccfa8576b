package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2021 changed. The library gained {@code replaceAll}, {@code AggregateError}, weak
 * references and a tag for {@code Reflect}.
 */
public final class Es2021 {
  /** What this edition changed since ES2020. */
  public static final Changes CHANGES =
      Changes.since(Es2020.CHANGES)
          .adding(
              Operation.TO_INTEGER_OR_INFINITY,
              Feature.ANONYMOUS_FUNCTION_NAMES,
              Feature.DIRECT_DEFAULT_CONSTRUCTORS,
              Feature.ASYNC_OF_ERROR,
              Feature.CLASS_ERROR_OF_OWN_REALM,
              Feature.LOGICAL_ASSIGNMENT,
              Feature.NUMERIC_SEPARATORS,
              Feature.NON_OCTAL_ESCAPES,
              Feature.RECHECKED_ASSIGNMENT,
              Feature.QUIET_ITERATOR_CLOSE,
              Feature.UNICODE_13_NAMES)
          .removing(Operation.TO_INTEGER)
          .adding(Operation.ITERABLE_TO_LIST)
          .removing(Operation.IS_NON_NEGATIVE_INTEGER)
          .adding(
              LibraryRule.EMPTY_NAMES,
              LibraryRule.GENERATOR_LIKE_ITERATORS,
              LibraryRule.CONFIGURABLE_ELEMENTS,
              LibraryRule.QUIET_ELEMENT_STORES,
              LibraryRule.QUIET_DETACHED_BUFFERS,
              LibraryRule.ATOMICS_ON_ANY_BUFFER,
              LibraryRule.RESOLVE_READ_BEFORE_ITERATOR,
              LibraryRule.ABSENT_VALUES_NOT_SENT,
              LibraryRule.PROXIES_OF_REVOKED);

  private Es2021() {}
}
