package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.common.operation.Phrasing;
import dev.esops.spi.Feature;

/**
 * What ES2025 changed. The library gained the algebra of sets, {@code RegExp.escape}, 16-bit floats
 * and iterator helpers.
 */
public final class Es2025 {
  /** What this edition changed since ES2024. */
  public static final Changes CHANGES =
      Changes.since(Es2024.CHANGES)
          .adding(
              Operation.SAME_TYPE,
              Feature.LATE_SUPER_KEYS,
              Feature.REDECLARABLE_EVAL_VARIABLES,
              Feature.IMPORT_ATTRIBUTES,
              Feature.PATTERN_MODIFIERS,
              Feature.DUPLICATE_NAMED_GROUPS)
          .adding(
              Operation.SETTER_THAT_IGNORES_PROTOTYPE_PROPERTIES,
              Operation.GET_ITERATOR_DIRECT,
              Operation.GET_ITERATOR_FLATTENABLE,
              Phrasing.STEP_VALUE_BY_STEP,
              Phrasing.KEYS_BY_SAME_VALUE)
          .removing(
              Operation.IS_INTEGRAL_NUMBER,
              Operation.IS_PROPERTY_KEY,
              Phrasing.WHOLE_NUMBERS_BY_TEST)
          .adding(
              LibraryRule.RESIZABLE_VIEWS_STAY_EXTENSIBLE,
              LibraryRule.REJECTION_CLOSES_SYNC_ITERATOR)
          .removing(LibraryRule.GENERATOR_LIKE_ITERATORS);

  private Es2025() {}
}
