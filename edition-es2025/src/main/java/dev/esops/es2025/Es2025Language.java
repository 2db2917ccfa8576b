package dev.esops.es2025;

import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar and rules of evaluation that ES2025 declares. */
final class Es2025Language {
  static final Set<Feature> FEATURES = Set.of(Feature.TYPED_ERRORS);

  private Es2025Language() {}
}
