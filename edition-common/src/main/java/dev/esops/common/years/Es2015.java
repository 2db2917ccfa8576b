package dev.esops.common.years;

import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2015 changed. The library gained symbols, iterators, maps and sets, typed arrays,
 * promises, {@code Proxy} and {@code Reflect}.
 */
public final class Es2015 {
  /** Since ES5. */
  public static final Changes CHANGES =
      Changes.since(Es5.CHANGES)
          .adding(
              JsType.SYMBOL,
              Operation.ORDINARY_TO_PRIMITIVE,
              Operation.TO_INT16,
              Operation.TO_INT8,
              Operation.TO_UINT8,
              Operation.TO_UINT8_CLAMP,
              Operation.TO_PROPERTY_KEY,
              Operation.TO_LENGTH,
              Operation.CANONICAL_NUMERIC_INDEX_STRING,
              Operation.SAME_VALUE_ZERO,
              Feature.LEXICAL_DECLARATIONS,
              Feature.BLOCK_FUNCTIONS,
              Feature.LABELLED_FUNCTIONS,
              Feature.EARLY_CALL_TARGET_ERRORS,
              Feature.LOOP_TARGET_SYNTAX_ERRORS,
              Feature.CHECKED_FOR_IN_VARIABLES,
              Feature.OWN_GLOBAL_VARIABLES,
              Feature.UNPASSED_PARAMETERS_COUNT,
              Feature.ARROW_FUNCTIONS,
              Feature.TEMPLATES,
              Feature.FOR_OF,
              Feature.SPREAD,
              Feature.ITERABLE_ARGUMENTS,
              Feature.COMPUTED_PROPERTIES,
              Feature.SHORTHAND_PROPERTIES,
              Feature.METHODS,
              Feature.PROTO_IN_LITERALS,
              Feature.CODE_POINT_NAMES,
              Feature.CODE_POINT_ESCAPES,
              Feature.BINARY_AND_OCTAL_LITERALS,
              Feature.LEADING_ZERO_DECIMALS,
              Feature.OCTAL_ESCAPE_BEFORE_DIGIT,
              Feature.HTML_COMMENTS,
              Feature.DO_WHILE_WITHOUT_SEMICOLON,
              Feature.FUNCTION_NAMES,
              Feature.CONFIGURABLE_LENGTH,
              Feature.UNDEFINED_COMPLETIONS,
              Feature.CLASSES,
              Feature.SUPER,
              Feature.NEW_TARGET,
              Feature.GENERATORS,
              Feature.DESTRUCTURING,
              Feature.DEFAULT_VALUES,
              Feature.REST_PARAMETERS,
              Feature.MODULES,
              Feature.LEGACY_PATTERNS,
              Feature.STICKY_FLAG,
              Feature.UNICODE_FLAG,
              Feature.ONLY_SYNTAX_ERRORS_IN_EVAL,
              Feature.JUMPS_KEEP_COMPLETION,
              Feature.CATCH_PATTERN_VARIABLES,
              Feature.ASCII_WORD_CHARACTERS,
              Feature.SHARED_TEMPLATE_OBJECTS,
              Feature.LATE_CLASS_NAMES,
              Feature.SUPER_KEY_BEFORE_THIS,
              Feature.PARAMETER_EVAL_SCOPES)
          .removing(
              Operation.DEFAULT_VALUE, Feature.UNIQUE_PROPERTY_NAMES, Feature.POISONED_PROPERTIES)
          .adding(
              LibraryRule.NAMED_FUNCTIONS,
              LibraryRule.ORDINARY_PROTOTYPES,
              LibraryRule.ORDINARY_WRAPPER_PROTOTYPES,
              LibraryRule.PRIMITIVES_AS_OBJECTS,
              LibraryRule.REVISED_ARRAY_STEPS,
              LibraryRule.NEGATIVE_ZERO_INDEX,
              LibraryRule.CHANGEABLE_ROOT_PROTOTYPE,
              LibraryRule.INTEGER_KEYS_FIRST,
              LibraryRule.SORT_CHECKS_COMPARATOR_LATE,
              LibraryRule.NEXT_READ_AT_EACH_STEP,
              LibraryRule.ELEMENTS_ONLY_FOR_OWNER,
              LibraryRule.ONE_TYPED_CONSTRUCTOR,
              LibraryRule.EXACT_BYTE_COUNTS,
              LibraryRule.SHARED_VIEW_GETTERS,
              LibraryRule.TYPED_COPIES_KEEP_TAIL,
              LibraryRule.FILL_CONVERTS_EACH_TIME,
              LibraryRule.CASE_BY_CODE_POINT,
              LibraryRule.REGEXP_GETTERS_REFUSE_PROTOTYPE,
              LibraryRule.EXEC_READS_FLAG_PROPERTIES,
              LibraryRule.SPLIT_LIMIT_IS_LENGTH,
              LibraryRule.DATE_TEXT_OF_ANY_OBJECT,
              LibraryRule.OFFSET_BY_STANDARD_TIME,
              LibraryRule.ZONE_HISTORY,
              LibraryRule.ISO_TIME_IS_LOCAL,
              LibraryRule.ISO_DATE_IS_LOCAL,
              LibraryRule.DATE_COPIES_DATE,
              LibraryRule.ITERATORS_MISS_DETACHMENT,
              LibraryRule.DETACHMENT_CHECKED_BEFORE_LENGTH,
              LibraryRule.DATA_VIEW_CHECKS_ONCE)
          .removing(
              LibraryRule.POISONED_BOUND_FUNCTIONS,
              LibraryRule.SUBSTR_OF_NULLISH,
              LibraryRule.REGEXP_DATA_PROPERTIES,
              LibraryRule.REGEXP_PROTOTYPE_MATCHES,
              LibraryRule.TO_FIXED_READS_DIGITS_FIRST,
              LibraryRule.BARE_EXPONENTIAL_ZERO);

  private Es2015() {}
}
