package dev.esops.common.years;

import dev.esops.Operation;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/**
 * What ES5 changed. The library gained {@code JSON}, {@code bind}, {@code trim}, the functions of
 * {@code Object}, and the methods of arrays that take a callback.
 */
public final class Es5 {
  /** What this edition changed since ES3. */
  public static final Changes CHANGES =
      Changes.since(Es3.CHANGES)
          .adding(
              Operation.REQUIRE_OBJECT_COERCIBLE,
              Operation.IS_CALLABLE,
              Operation.SAME_VALUE,
              Feature.STRICT_MODE,
              Feature.ACCESSORS,
              Feature.RESERVED_PROPERTY_NAMES,
              Feature.TRAILING_COMMA_IN_OBJECTS,
              Feature.LINE_CONTINUATIONS,
              Feature.JOINERS_IN_NAMES,
              Feature.SLASH_IN_CLASS,
              Feature.DEBUGGER,
              Feature.DECLARATIVE_SCOPES,
              Feature.INDIRECT_EVAL,
              Feature.CHECKED_GLOBAL_FUNCTIONS,
              Feature.LAST_PARAMETER_MAPPED,
              Feature.CALLEE_BEFORE_ARGUMENTS,
              Feature.FOR_IN_OVER_NULLISH,
              Feature.ENUMERABLE_ARGUMENTS,
              Feature.EARLY_TARGET_ERRORS,
              Feature.UNIQUE_PROPERTY_NAMES,
              Feature.POISONED_PROPERTIES,
              Feature.ARGUMENTS_CALLER)
          .removing(
              Feature.JAVA_RESERVED_WORDS,
              Feature.FORMAT_CHARACTERS_REMOVED,
              Feature.REPEATED_LOOKAHEAD,
              Feature.SHARED_REGEXP_LITERALS,
              Feature.LATE_PATTERN_ERRORS,
              Feature.ENUMERABLE_PROTOTYPE)
          .adding(
              Operation.TO_PROPERTY_DESCRIPTOR,
              Operation.FROM_PROPERTY_DESCRIPTOR,
              Operation.GET_OWN_PROPERTY,
              Operation.GET_PROPERTY,
              Operation.DEFINE_OWN_PROPERTY)
          .adding(
              LibraryRule.CONSTANT_GLOBAL_VALUES,
              LibraryRule.TO_STRING_CALLS_JOIN,
              LibraryRule.UNCOERCED_THIS,
              LibraryRule.THROWING_WRITES,
              LibraryRule.INDEXED_STRINGS,
              LibraryRule.POISONED_BOUND_FUNCTIONS,
              LibraryRule.SUBSTR_OF_NULLISH,
              LibraryRule.REGEXP_PROTOTYPE_MATCHES,
              LibraryRule.BARE_EXPONENTIAL_ZERO)
          .removing(LibraryRule.ARRAY_ONLY_TO_STRING);

  private Es5() {}
}
