package dev.esops.es1;

import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar and rules of evaluation that ES3 declares. */
final class Es3Language {
  static final Set<Feature> FEATURES = Set.of(Feature.TYPED_ERRORS);

  private Es3Language() {}
}
