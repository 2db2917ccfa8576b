package dev.esops.common.years;

import dev.esops.BinaryOp;
import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2016 changed. The library gained {@code includes} for arrays and lost {@code
 * Reflect.enumerate}, and U+180E stopped being a space.
 */
public final class Es2016 {
  /** What this edition changed since ES2015. */
  public static final Changes CHANGES =
      Changes.since(Es2015.CHANGES)
          .adding(
              Operation.SAME_VALUE_NON_NUMBER,
              BinaryOp.EXPONENTIATE,
              Feature.REST_PATTERNS,
              Feature.USE_STRICT_NEEDS_SIMPLE_PARAMETERS,
              Feature.GLOBAL_BLOCK_FUNCTIONS,
              Feature.BLOCK_FUNCTIONS_RESET_GLOBALS)
          .removing(
              Feature.ONLY_SYNTAX_ERRORS_IN_EVAL,
              Feature.JUMPS_KEEP_COMPLETION,
              Feature.CATCH_PATTERN_VARIABLES,
              Feature.CONSTRUCTIBLE_GENERATORS)
          .removing(
              LibraryRule.ORDINARY_WRAPPER_PROTOTYPES,
              LibraryRule.NEGATIVE_ZERO_INDEX,
              LibraryRule.CHANGEABLE_ROOT_PROTOTYPE,
              LibraryRule.ELEMENTS_ONLY_FOR_OWNER,
              LibraryRule.ONE_TYPED_CONSTRUCTOR,
              LibraryRule.SPLIT_LIMIT_IS_LENGTH,
              LibraryRule.ISO_DATE_IS_LOCAL,
              LibraryRule.ENUMERATE_TRAP);

  private Es2016() {}
}
