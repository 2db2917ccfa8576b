package dev.esops.all.es2;

import dev.esops.all.PublishedEdition;
import dev.esops.common.years.Es2;

/** ECMAScript 2, as its text differs from ES1's. */
public final class Es2Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2Provider() {
    super("es2", 1998, "es1", Es2.CHANGES);
  }
}
