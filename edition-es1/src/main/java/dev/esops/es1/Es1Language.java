package dev.esops.es1;

import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar and rules of evaluation that ES1 declares. */
final class Es1Language {
  static final Set<Feature> FEATURES = Set.of(Feature.FUNCTION_ARGUMENTS_PROPERTY);

  private Es1Language() {}
}
