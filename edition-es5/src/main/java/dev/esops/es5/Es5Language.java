package dev.esops.es5;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Operation;
import dev.esops.common.algorithm.Capabilities;
import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar, rules of evaluation, types and operations that ES5 declares. */
final class Es5Language {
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
          Feature.UNIQUE_PROPERTY_NAMES,
          Feature.POISONED_PROPERTIES);

  static final Set<Capability> CAPABILITIES =
      Capabilities.originalAnd(
          FEATURES,
          Operation.DEFAULT_VALUE,
          Operation.TO_INTEGER,
          Operation.REQUIRE_OBJECT_COERCIBLE,
          Operation.IS_CALLABLE,
          Operation.SAME_VALUE,
          Operation.STRICTLY_EQUAL,
          BinaryOp.INSTANCEOF,
          BinaryOp.IN,
          BinaryOp.STRICT_EQUAL,
          BinaryOp.STRICT_NOT_EQUAL);

  private Es5Language() {}
}
