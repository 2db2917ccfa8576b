package dev.esops.es1;

import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar and rules of evaluation that ES3 declares. */
final class Es3Language {
  static final Set<Feature> FEATURES =
      Set.of(
          Feature.TYPED_ERRORS,
          Feature.EXCEPTION_HANDLING,
          Feature.SWITCH_DO_AND_LABELS,
          Feature.COMPOUND_LITERALS,
          Feature.CLOSURES,
          Feature.UNICODE_SOURCE,
          Feature.PERMANENT_DECLARATIONS,
          Feature.JAVA_RESERVED_WORDS,
          Feature.FORMAT_CHARACTERS_REMOVED,
          Feature.ENUMERABLE_PROTOTYPE);

  private Es3Language() {}
}
