package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2025 changed. The library gained the algebra of sets, {@code RegExp.escape}, 16-bit floats
 * and iterator helpers.
 */
public final class Es2025 {
  /** Since ES2024. */
  public static final Changes CHANGES =
      Changes.since(Es2024.CHANGES)
          .adding(
              Operation.SAME_TYPE,
              Feature.LATE_SUPER_KEYS,
              Feature.REDECLARABLE_EVAL_VARIABLES,
              Feature.IMPORT_ATTRIBUTES,
              Feature.PATTERN_MODIFIERS,
              Feature.DUPLICATE_NAMED_GROUPS)
          .adding(LibraryRule.RESIZABLE_VIEWS_STAY_EXTENSIBLE)
          .removing(LibraryRule.GENERATOR_LIKE_ITERATORS);

  private Es2025() {}
}
