package dev.esops.spi;

import dev.esops.Capability;

/** Where the parts of an {@link EditionProvider} turn for a method that it does not override. */
public interface Inheriting {
  /**
   * The provider that answers for {@code capability} in this one's place.
   *
   * @throws dev.esops.UnsupportedException if there is none
   */
  EditionProvider inherited(Capability capability);
}
