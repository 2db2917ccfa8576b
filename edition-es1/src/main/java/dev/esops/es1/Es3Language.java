package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Operation;
import dev.esops.common.algorithm.Capabilities;
import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar, rules of evaluation, types and operations that ES3 declares. */
final class Es3Language {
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
          Feature.JAVA_RESERVED_WORDS,
          Feature.FORMAT_CHARACTERS_REMOVED,
          Feature.REPEATED_LOOKAHEAD,
          Feature.SHARED_REGEXP_LITERALS,
          Feature.LATE_PATTERN_ERRORS,
          Feature.ENUMERABLE_PROTOTYPE);

  static final Set<Capability> CAPABILITIES =
      Capabilities.originalAnd(
          FEATURES,
          Operation.DEFAULT_VALUE,
          Operation.TO_INTEGER,
          Operation.STRICTLY_EQUAL,
          BinaryOp.INSTANCEOF,
          BinaryOp.IN,
          BinaryOp.STRICT_EQUAL,
          BinaryOp.STRICT_NOT_EQUAL);

  private Es3Language() {}
}
