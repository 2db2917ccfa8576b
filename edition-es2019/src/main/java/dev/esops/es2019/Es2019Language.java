package dev.esops.es2019;

import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar and rules of evaluation that ES2019 declares. */
final class Es2019Language {
  static final Set<Feature> FEATURES = Set.of(Feature.TYPED_ERRORS);

  private Es2019Language() {}
}
