package dev.esops.es2019;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.common.algorithm.Capabilities;
import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar, rules of evaluation, types and operations that ES2019 declares. */
final class Es2019Language {
  private static final Set<Feature> FEATURES =
      Set.of(
          Feature.TYPED_ERRORS,
          Feature.EXCEPTION_HANDLING,
          Feature.SWITCH_DO_AND_LABELS,
          Feature.COMPOUND_LITERALS,
          Feature.CLOSURES,
          Feature.UNICODE_SOURCE,
          Feature.PERMANENT_VARIABLES,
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
          Feature.REVISED_PARAMETERS,
          Feature.GLOBAL_BLOCK_FUNCTIONS,
          Feature.FOR_IN_INITIALIZERS,
          Feature.REPEATED_BLOCK_FUNCTIONS,
          Feature.ASYNC_GENERATORS,
          Feature.FOR_OF_CATCH_NAMES,
          Feature.TEMPLATE_ESCAPES,
          Feature.PARAMETER_EVAL_SCOPES,
          Feature.ASYNC_FUNCTIONS,
          Feature.TRAILING_COMMAS,
          Feature.OBJECT_SPREAD,
          Feature.DOCUMENT_ALL,
          Feature.LEGACY_PATTERNS,
          Feature.STICKY_FLAG,
          Feature.UNICODE_FLAG,
          Feature.DOT_ALL_FLAG,
          Feature.NAMED_GROUPS,
          Feature.LOOKBEHIND,
          Feature.PROPERTY_ESCAPES,
          Feature.OPTIONAL_CATCH_BINDING,
          Feature.SEPARATORS_IN_STRINGS);

  static final Set<Capability> CAPABILITIES =
      Capabilities.originalAnd(
          FEATURES,
          JsType.SYMBOL,
          Operation.ORDINARY_TO_PRIMITIVE,
          Operation.TO_INTEGER,
          Operation.TO_INT16,
          Operation.TO_INT8,
          Operation.TO_UINT8,
          Operation.TO_UINT8_CLAMP,
          Operation.TO_PROPERTY_KEY,
          Operation.TO_LENGTH,
          Operation.CANONICAL_NUMERIC_INDEX_STRING,
          Operation.TO_INDEX,
          Operation.REQUIRE_OBJECT_COERCIBLE,
          Operation.IS_CALLABLE,
          Operation.SAME_VALUE,
          Operation.SAME_VALUE_ZERO,
          Operation.SAME_VALUE_NON_NUMBER,
          Operation.STRICTLY_EQUAL,
          BinaryOp.EXPONENTIATE,
          BinaryOp.INSTANCEOF,
          BinaryOp.IN,
          BinaryOp.STRICT_EQUAL,
          BinaryOp.STRICT_NOT_EQUAL);

  private Es2019Language() {}
}
