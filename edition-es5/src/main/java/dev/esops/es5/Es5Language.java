package dev.esops.es5;

import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar and rules of evaluation that ES5 declares. */
final class Es5Language {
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
          Feature.UNIQUE_PROPERTY_NAMES,
          Feature.POISONED_PROPERTIES);

  private Es5Language() {}
}
