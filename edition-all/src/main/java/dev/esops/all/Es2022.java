package dev.esops.all;

import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2022 changed. The library gained {@code at}, {@code Object.hasOwn} and the getter {@code
 * hasIndices}.
 */
public final class Es2022 {
  public static final Changes CHANGES =
      Changes.NONE
          .adding(
              Feature.CLASS_FIELDS,
              Feature.INDICES_FLAG,
              Feature.LATE_SUPER_OWNER,
              Feature.TOP_LEVEL_AWAIT,
              Feature.STRING_EXPORT_NAMES)
          .adding(LibraryRule.ERROR_CAUSE, LibraryRule.SETTERS_SKIP_INVALID_DATE);

  private Es2022() {}
}
