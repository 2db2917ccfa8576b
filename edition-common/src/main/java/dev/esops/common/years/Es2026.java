package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2026 changed. The library gained {@code Math.sumPrecise}, {@code Error.isError}, {@code
 * getOrInsert} for maps, raw JSON, base64 and hexadecimal for bytes, and {@code Array.fromAsync}.
 */
public final class Es2026 {
  /** What this edition changed since ES2025. */
  public static final Changes CHANGES =
      Changes.since(Es2025.CHANGES)
          .adding(Feature.CALLS_AS_TARGETS)
          .adding(Operation.GET_OPTIONS_OBJECT, Operation.ITERATOR_CLOSE_ALL)
          .adding(
              LibraryRule.HOOKS_ONLY_ON_OBJECTS,
              LibraryRule.REVIVER_CONTEXT,
              LibraryRule.COPY_WITHIN_TRUNCATES,
              LibraryRule.ANY_CALLS_REJECT);

  private Es2026() {}
}
