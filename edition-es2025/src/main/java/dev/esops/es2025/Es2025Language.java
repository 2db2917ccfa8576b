package dev.esops.es2025;

import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar and rules of evaluation that ES2025 declares. */
final class Es2025Language {
  static final Set<Feature> FEATURES =
      Set.of(
          Feature.TYPED_ERRORS,
          Feature.EXCEPTION_HANDLING,
          Feature.SWITCH_DO_AND_LABELS,
          Feature.COMPOUND_LITERALS,
          Feature.CLOSURES,
          Feature.UNICODE_SOURCE,
          Feature.PERMANENT_DECLARATIONS,
          Feature.STRICT_MODE,
          Feature.ACCESSORS,
          Feature.RELAXED_SYNTAX,
          Feature.ENVIRONMENT_RECORDS,
          Feature.LENIENT_ENUMERATION,
          Feature.EARLY_TARGET_ERRORS,
          Feature.LEXICAL_DECLARATIONS,
          Feature.ARROW_FUNCTIONS,
          Feature.TEMPLATES,
          Feature.ITERATION,
          Feature.EXTENDED_OBJECT_LITERALS,
          Feature.EXTENDED_TOKENS,
          Feature.FUNCTION_NAMES,
          Feature.UNDEFINED_COMPLETIONS,
          Feature.CLASSES_AND_PATTERNS,
          Feature.ASYNC_FUNCTIONS,
          Feature.TRAILING_COMMAS,
          Feature.OBJECT_SPREAD,
          Feature.OPTIONAL_CATCH_BINDING,
          Feature.SEPARATORS_IN_STRINGS,
          Feature.OPTIONAL_CHAINING,
          Feature.TARGET_SYNTAX_ERRORS,
          Feature.ANONYMOUS_FUNCTION_NAMES,
          Feature.LOGICAL_ASSIGNMENT,
          Feature.NUMERIC_SEPARATORS,
          Feature.NON_OCTAL_ESCAPES,
          Feature.RECHECKED_ASSIGNMENT,
          Feature.QUIET_ITERATOR_CLOSE,
          Feature.SHEBANG,
          Feature.REDECLARABLE_EVAL_VARIABLES);

  private Es2025Language() {}
}
