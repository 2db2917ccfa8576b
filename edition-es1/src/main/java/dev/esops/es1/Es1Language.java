package dev.esops.es1;

import dev.esops.Capability;
import dev.esops.Operation;
import dev.esops.common.algorithm.Capabilities;
import dev.esops.spi.Feature;
import java.util.Set;

/** The grammar, rules of evaluation, types and operations that ES1 declares. */
final class Es1Language {
  private static final Set<Feature> FEATURES = Set.of(Feature.FUNCTION_ARGUMENTS_PROPERTY);

  static final Set<Capability> CAPABILITIES =
      Capabilities.originalAnd(FEATURES, Operation.DEFAULT_VALUE, Operation.TO_INTEGER);

  private Es1Language() {}
}
