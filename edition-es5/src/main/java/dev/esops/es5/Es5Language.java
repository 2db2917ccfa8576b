package dev.esops.es5;

import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar and rules of evaluation that ES5 declares. */
final class Es5Language {
  static final Set<Feature> FEATURES = Set.of(Feature.TYPED_ERRORS);

  private Es5Language() {}
}
