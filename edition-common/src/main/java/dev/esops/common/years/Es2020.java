package dev.esops.common.years;

import dev.esops.BinaryOp;
import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.common.operation.Phrasing;
import dev.esops.spi.Feature;

/**
 * What ES2020 changed. The library gained {@code BigInt} and its typed arrays, {@code globalThis},
 * {@code matchAll} and {@code Promise.allSettled}.
 */
public final class Es2020 {
  /** What this edition changed since ES2019. */
  public static final Changes CHANGES =
      Changes.since(Es2019.CHANGES)
          .adding(
              JsType.BIGINT,
              Operation.TO_NUMERIC,
              Operation.TO_BIGINT,
              Operation.STRING_TO_BIGINT,
              Operation.TO_BIGINT64,
              Operation.TO_BIGUINT64,
              BinaryOp.COALESCE,
              Feature.OPTIONAL_CHAINING,
              Feature.TARGET_SYNTAX_ERRORS,
              Feature.LATE_SUPER_CHECK,
              Feature.CLOSE_COMMENT_IN_BODY,
              Feature.DYNAMIC_IMPORT,
              Feature.IMPORT_META,
              Feature.NAMESPACE_EXPORTS,
              Feature.CODE_POINT_GROUP_NAMES,
              Feature.UNICODE_12_NAMES)
          .removing(Feature.PARAMETER_EVAL_SCOPES)
          .adding(
              Operation.IS_NON_NEGATIVE_INTEGER,
              Operation.LENGTH_OF_ARRAY_LIKE,
              Phrasing.CHECKED_CREATION,
              Phrasing.WHOLE_NUMBERS_BY_TEST)
          .adding(
              LibraryRule.BIGINT_CONVERTS_TWICE,
              LibraryRule.RESOLVE_READ_ONCE,
              LibraryRule.FULL_PROXY_INVARIANTS);

  private Es2020() {}
}
