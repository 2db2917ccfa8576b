package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES2022 changed. The library gained {@code at}, {@code Object.hasOwn} and the getter {@code
 * hasIndices}.
 */
public final class Es2022 {
  /** What this edition changed since ES2021. */
  public static final Changes CHANGES =
      Changes.since(Es2021.CHANGES)
          .adding(
              Feature.CLASS_FIELDS,
              Feature.PRIVATE_NAMES,
              Feature.STATIC_BLOCKS,
              Feature.TOP_LEVEL_AWAIT,
              Feature.STRING_EXPORT_NAMES,
              Feature.LATE_SUPER_OWNER,
              Feature.INDICES_FLAG,
              Feature.UNICODE_14_NAMES)
          .adding(
              Operation.IS_STRING_WELL_FORMED_UNICODE,
              Operation.CREATE_NON_ENUMERABLE_DATA_PROPERTY_OR_THROW,
              Operation.PRIVATE_ELEMENT_FIND,
              Operation.PRIVATE_FIELD_ADD,
              Operation.PRIVATE_METHOD_OR_ACCESSOR_ADD,
              Operation.PRIVATE_GET,
              Operation.PRIVATE_SET,
              Operation.DEFINE_FIELD,
              Operation.INITIALIZE_INSTANCE_ELEMENTS)
          .adding(LibraryRule.ERROR_CAUSE, LibraryRule.SETTERS_SKIP_INVALID_DATE);

  private Es2022() {}
}
