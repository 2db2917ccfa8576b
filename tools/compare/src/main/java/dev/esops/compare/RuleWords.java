package dev.esops.compare;

import dev.esops.common.LibraryRule;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Says what an edition has if it has a {@link LibraryRule}. Running a script needs none of this.
 */
final class RuleWords {
  private static final Map<String, String> WORDS =
      """
      UNDEFINED_MEANS_OMITTED an undefined argument that counts as left out
      CHECKED_ARRAY_LENGTH a RangeError for a bad array length
      PERMANENT_GLOBAL_VALUES a NaN and an Infinity that cannot be deleted
      CONSTANT_GLOBAL_VALUES a NaN, an Infinity and an undefined that cannot be assigned
      ARRAY_ONLY_TO_STRING an Array.prototype.toString that works only on arrays
      TO_STRING_CALLS_JOIN an Array.prototype.toString that calls join
      UNCOERCED_THIS a this that reaches functions unconverted, and an apply for any array-like
      THROWING_WRITES array methods that throw when a write is refused
      INDEXED_STRINGS a property for each character of a string
      POISONED_BOUND_FUNCTIONS bound functions whose caller and arguments throw
      NAMED_FUNCTIONS a name and a configurable length on built-in functions
      EMPTY_NAMES an empty name on built-in functions that have none
      ORDINARY_PROTOTYPES plain objects for Math, JSON and the prototypes of dates and errors
      PRIMITIVES_AS_OBJECTS functions of Object that accept primitives
      REVISED_ARRAY_STEPS array methods with reordered steps and no -0 as an index
      SORT_CHECKS_COMPARATOR_LATE a sort that checks its comparator only on using it
      NEXT_READ_AT_EACH_STEP a new look-up of an iterator's next at every step
      GENERATOR_LIKE_ITERATORS array iterators that are finished once they have thrown
      CONFIGURABLE_ELEMENTS typed arrays whose elements say that they are configurable
      QUIET_ELEMENT_STORES typed arrays that ignore a write where they have no element
      ELEMENT_STORES_HEED_RECEIVER typed arrays that a write to an inheriting object leaves alone
      TYPED_COPIES_IGNORE_SPECIES a plain buffer for every copy of a typed array
      BUFFER_OPTIONS options for ArrayBuffer's constructor
      ERROR_CAUSE the cause option of errors
      SYMBOLS_AS_WEAK_KEYS symbols as keys of a WeakMap or WeakSet
      OCTAL_PARSE_INT a parseInt that reads a leading zero as octal
      TWO_ARGUMENT_FORMS a Math.max and Math.min of just two arguments, and a split with no limit
      CASE_KEEPS_LENGTH changes of case that keep a string's length
      CASE_BY_CODE_POINT changes of case that treat a surrogate pair as one character
      SUBSTR_OF_NULLISH a substr that accepts null and undefined as this
      REGEXP_DATA_PROPERTIES a source and flags that are a regular expression's own constants
      REGEXP_PROTOTYPE_MATCHES a RegExp.prototype that is itself a regular expression
      REGEXP_GETTERS_REFUSE_PROTOTYPE a RegExp.prototype whose source and flags throw when read
      LAST_INDEX_ALWAYS_WRITTEN a lastIndex that every failed match resets
      EXEC_READS_FLAG_PROPERTIES an exec that reads the properties global and sticky
      MATCH_GROUPS the groups property of a match
      MATCH_READS_FLAGS a match and a replace that read the flags property
      TO_FIXED_READS_DIGITS_FIRST a toFixed that checks its argument before its this
      BARE_EXPONENTIAL_ZERO a toExponential that writes zero with no fraction
      HUNDRED_DIGITS up to 100 digits in toFixed, toExponential and toPrecision
      WELL_FORMED_JSON a JSON.stringify that escapes half of a surrogate pair
      ZONE_HISTORY local time by the zone's rules at that time
      ISO_TIME_IS_LOCAL local time for an ISO date and time with no offset
      DATE_COPIES_DATE a new Date(date) that copies the time exactly
      UTC_NEEDS_MONTH a Date.UTC that needs a month
      SETTERS_SKIP_INVALID_DATE setters that leave an invalid date alone
      """
          .lines()
          .map(line -> line.split(" ", 2))
          .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));

  private RuleWords() {}

  static String of(LibraryRule rule) {
    return WORDS.getOrDefault(rule.name(), "the library rule " + rule);
  }
}
