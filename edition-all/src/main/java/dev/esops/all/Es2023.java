package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/** What ES2023 changed. */
public final class Es2023 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(Feature.SHEBANG)
          .adding(LibraryRule.SYMBOLS_AS_WEAK_KEYS, LibraryRule.MATCH_READS_FLAGS);

  private Es2023() {}
}
