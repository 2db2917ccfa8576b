package dev.esops.common.years;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2 changed. It calls its changes editorial, and every traced clause keeps its number and
 * its steps, but these few can be seen.
 */
public final class Es2 {
  /** What this edition changed since ES1. */
  public static final Changes CHANGES =
      Changes.since(Es1.CHANGES)
          .adding(Feature.PERMANENT_VARIABLES, Feature.JAVA_RESERVED_WORDS)
          .removing(Feature.FUNCTION_ARGUMENTS_PROPERTY)
          .adding(LibraryRule.CHECKED_ARRAY_LENGTH, LibraryRule.TRUNCATED_ARRAY_LENGTH);

  private Es2() {}
}
