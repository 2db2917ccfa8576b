package dev.esops.spi;

import dev.esops.Capability;

/**
 * Gives an {@link EditionProvider} the provider that runs each method which it does not override.
 */
public interface Inheriting {
  /**
   * The provider that answers for {@code capability} in this one's place.
   *
   * @throws dev.esops.UnsupportedException if there is none
   */
  EditionProvider inherited(Capability capability);
}
