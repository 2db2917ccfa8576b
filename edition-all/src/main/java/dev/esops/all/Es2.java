package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2 changed. It calls its changes editorial, and every traced clause keeps its number and
 * its steps, but these few can be seen.
 */
public final class Es2 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(Feature.JAVA_RESERVED_WORDS, Feature.PERMANENT_VARIABLES)
          .removing(Feature.FUNCTION_ARGUMENTS_PROPERTY)
          .adding(LibraryRule.CHECKED_ARRAY_LENGTH, LibraryRule.TRUNCATED_ARRAY_LENGTH);

  private Es2() {}
}
