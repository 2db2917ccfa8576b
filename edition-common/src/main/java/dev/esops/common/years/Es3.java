package dev.esops.common.years;

import dev.esops.BinaryOp;
import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES3 changed. The library gained regular expressions, the types of errors, the functions for
 * URIs, and most methods of arrays, strings and numbers.
 */
public final class Es3 {
  /** What this edition changed since ES2. */
  public static final Changes CHANGES =
      Changes.since(Es2.CHANGES)
          .adding(
              Operation.STRICTLY_EQUAL,
              BinaryOp.INSTANCEOF,
              BinaryOp.IN,
              BinaryOp.STRICT_EQUAL,
              BinaryOp.STRICT_NOT_EQUAL,
              Feature.TYPED_ERRORS,
              Feature.EXCEPTION_HANDLING,
              Feature.SWITCH,
              Feature.DO_WHILE,
              Feature.LABELS,
              Feature.ARRAY_LITERALS,
              Feature.OBJECT_LITERALS,
              Feature.REGEXP_LITERALS,
              Feature.CLOSURES,
              Feature.UNICODE_NAMES,
              Feature.UNICODE_SPACES,
              Feature.VERTICAL_TAB_ESCAPE,
              Feature.CHECKED_DIGIT_ESCAPES,
              Feature.SEPARATED_NUMERALS,
              Feature.PERMANENT_DECLARATIONS,
              Feature.PERMANENT_PROTOTYPE,
              Feature.FORMAT_CHARACTERS_REMOVED,
              Feature.REPEATED_LOOKAHEAD,
              Feature.SHARED_REGEXP_LITERALS,
              Feature.LATE_PATTERN_ERRORS,
              Feature.ENUMERABLE_PROTOTYPE)
          .adding(
              LibraryRule.UNDEFINED_MEANS_OMITTED,
              LibraryRule.PERMANENT_GLOBAL_VALUES,
              LibraryRule.ARRAY_ONLY_TO_STRING,
              LibraryRule.REGEXP_DATA_PROPERTIES,
              LibraryRule.LAST_INDEX_ALWAYS_WRITTEN,
              LibraryRule.TO_FIXED_READS_DIGITS_FIRST)
          .removing(
              LibraryRule.TRUNCATED_ARRAY_LENGTH,
              LibraryRule.OCTAL_PARSE_INT,
              LibraryRule.TWO_ARGUMENT_FORMS,
              LibraryRule.UNICODE_2_CASE);

  private Es3() {}
}
