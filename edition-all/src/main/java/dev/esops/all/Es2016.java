package dev.esops.all;

import dev.esops.BinaryOp;
import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2016 changed. The library gained {@code includes} for arrays and lost {@code
 * Reflect.enumerate}, and U+180E stopped being a space.
 */
public final class Es2016 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(
              BinaryOp.EXPONENTIATE,
              Operation.SAME_VALUE_NON_NUMBER,
              Feature.REVISED_PARAMETERS,
              Feature.GLOBAL_BLOCK_FUNCTIONS,
              Feature.BLOCK_FUNCTIONS_RESET_GLOBALS)
          .removing(
              Feature.ONLY_SYNTAX_ERRORS_IN_EVAL,
              Feature.CATCH_PATTERN_VARIABLES,
              Feature.JUMPS_KEEP_COMPLETION)
          .removing(
              LibraryRule.ORDINARY_WRAPPER_PROTOTYPES,
              LibraryRule.NEGATIVE_ZERO_INDEX,
              LibraryRule.CHANGEABLE_ROOT_PROTOTYPE,
              LibraryRule.SPLIT_LIMIT_IS_LENGTH,
              LibraryRule.ISO_DATE_IS_LOCAL,
              LibraryRule.ONE_TYPED_CONSTRUCTOR,
              LibraryRule.ELEMENTS_ONLY_FOR_OWNER);

  private Es2016() {}
}
