package dev.esops.common.algorithm;

import dev.esops.Capability;
import dev.esops.UnsupportedException;
import dev.esops.spi.Comparisons;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Expressions;

/** The algorithms of one topic of a {@link TopicalEdition}. It overrides those that it has. */
public abstract class Algorithms implements Comparisons, Expressions {
  /** For a topic. */
  protected Algorithms() {}

  @Override
  public final EditionProvider inherited(Capability capability) {
    throw new UnsupportedException("The edition has no algorithm for " + capability.description());
  }
}
