package dev.esops.all;

import dev.esops.spi.Feature;

/** What ES2 changed. */
public final class Es2 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(Feature.JAVA_RESERVED_WORDS)
          .removing(Feature.FUNCTION_ARGUMENTS_PROPERTY);

  private Es2() {}
}
