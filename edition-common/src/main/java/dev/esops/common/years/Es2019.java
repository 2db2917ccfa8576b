package dev.esops.common.years;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2019 changed. The library gained {@code flat}, {@code flatMap}, {@code
 * Object.fromEntries}, {@code trimStart}, {@code trimEnd} and a symbol's {@code description}.
 */
public final class Es2019 {
  /** What this edition changed since ES2018. */
  public static final Changes CHANGES =
      Changes.since(Es2018.CHANGES)
          .adding(
              Feature.FOR_OF_CATCH_NAMES,
              Feature.OPTIONAL_CATCH_BINDING,
              Feature.SEPARATORS_IN_STRINGS,
              Feature.UNICODE_11_NAMES)
          .removing(
              Feature.BLOCK_FUNCTIONS_RESET_GLOBALS,
              Feature.LATE_CLASS_NAMES,
              Feature.SUPER_KEY_BEFORE_THIS)
          .adding(LibraryRule.WELL_FORMED_JSON, LibraryRule.AWAIT_REUSES_PROMISES)
          .removing(LibraryRule.INTEGER_KEYS_FIRST, LibraryRule.DATA_VIEW_CHECKS_ONCE);

  private Es2019() {}
}
