package dev.esops.common;

/** A way in which built-ins of one name behave differently in different editions. */
public enum LibraryRule {
  /** An argument that is undefined counts as left out. */
  UNDEFINED_MEANS_OMITTED,
  /** An array length that is not a whole number in range is a RangeError, and does not wrap. */
  CHECKED_ARRAY_LENGTH,
  /** {@code NaN}, {@code Infinity} and {@code undefined} cannot be deleted. */
  PERMANENT_GLOBAL_VALUES,
  /** Nor can they be assigned. */
  CONSTANT_GLOBAL_VALUES,
  /** An array's {@code toString} and {@code toLocaleString} refuse any other receiver. */
  ARRAY_ONLY_TO_STRING,
  /** An array's {@code toString} calls whatever {@code join} it has. */
  TO_STRING_CALLS_JOIN,
  /** A function receives {@code this} as given, and {@code apply} takes any array-like object. */
  UNCOERCED_THIS,
  /** Array methods throw when a write is refused, and define the elements of arrays they make. */
  THROWING_WRITES,
  /** A String object has a property for each of its characters. */
  INDEXED_STRINGS,
  /** A bound function has {@code caller} and {@code arguments} properties that throw. */
  POISONED_BOUND_FUNCTIONS,
  /** Functions have a {@code name}, and it and their {@code length} are configurable. */
  NAMED_FUNCTIONS,
  /** A function with no name has an empty one. */
  EMPTY_NAMES,
  /** The prototypes of dates and errors are plain objects, and error types inherit from Error. */
  ORDINARY_PROTOTYPES,
  /** The functions of {@code Object} accept primitives. */
  PRIMITIVES_AS_OBJECTS,
  /** Array steps in their later order, and no negative zero as an index. */
  REVISED_ARRAY_STEPS,
  /** {@code sort} checks its comparator only on using it, as ES2015 to ES2017 do. */
  SORT_CHECKS_COMPARATOR_LATE,
  /** An iterator's {@code next} is looked up for every step, as ES2015 to ES2017 do. */
  NEXT_READ_AT_EACH_STEP,
  /**
   * An array iterator is finished once it has thrown, and cannot be entered twice at once, as in
   * ES2021 to ES2024.
   */
  GENERATOR_LIKE_ITERATORS,
  /** A typed array's elements say that they are configurable, though none can be deleted. */
  CONFIGURABLE_ELEMENTS,
  /** Assigning where a typed array has no element does nothing, and is not refused. */
  QUIET_ELEMENT_STORES,
  /** Assigning an element that is inherited from a typed array leaves that array alone. */
  ELEMENT_STORES_HEED_RECEIVER,
  /** A typed array made from another has a plain buffer, whatever the species of the other's. */
  TYPED_COPIES_IGNORE_SPECIES,
  /** ArrayBuffer's constructor reads options. */
  BUFFER_OPTIONS,
  /** An error's constructor takes a {@code cause}. */
  ERROR_CAUSE,
  /** A symbol that {@code Symbol.for} did not make can be a key of a WeakMap or WeakSet. */
  SYMBOLS_AS_WEAK_KEYS,
  /** {@code parseInt} with no radix reads digits after a leading zero as octal. */
  OCTAL_PARSE_INT,
  /**
   * {@code Math.max} and {@code Math.min} take exactly two arguments, and {@code split} takes no
   * limit.
   */
  TWO_ARGUMENT_FORMS,
  /** Changing case maps each code unit to one code unit, whatever stands beside it. */
  CASE_KEEPS_LENGTH,
  /** Changing case treats a surrogate pair as one character. */
  CASE_BY_CODE_POINT,
  /**
   * {@code substr} converts a receiver that is null or undefined, where other methods refuse it.
   */
  SUBSTR_OF_NULLISH,
  /**
   * A regular expression has its source and flags as constant properties of its own, which {@code
   * toString} needs and a copy cannot change; and a negative {@code lastIndex} finds no match.
   */
  REGEXP_DATA_PROPERTIES,
  /** {@code RegExp.prototype} is itself a regular expression, which matches the empty string. */
  REGEXP_PROTOTYPE_MATCHES,
  /** The getters for a pattern's source and flags throw when read on the prototype itself. */
  REGEXP_GETTERS_REFUSE_PROTOTYPE,
  /**
   * A failed match resets {@code lastIndex} whatever the flags, and {@code Symbol.search} sets and
   * restores it even if that changes nothing.
   */
  LAST_INDEX_ALWAYS_WRITTEN,
  /** {@code exec} reads the properties {@code global} and {@code sticky}, not the true flags. */
  EXEC_READS_FLAG_PROPERTIES,
  /** A match has {@code groups}, which {@code replace} reads. */
  MATCH_GROUPS,
  /** {@code Symbol.match} and {@code Symbol.replace} read {@code flags}, not single flags. */
  MATCH_READS_FLAGS,
  /** {@code toFixed} converts and checks its argument before it looks at its receiver. */
  TO_FIXED_READS_DIGITS_FIRST,
  /** {@code toExponential} writes zero with no fraction, however many digits are asked for. */
  BARE_EXPONENTIAL_ZERO,
  /** Numbers can be written with up to 100 digits, and not just 20 after the point or 21 in all. */
  HUNDRED_DIGITS,
  /** {@code JSON.stringify} escapes half of a surrogate pair. */
  WELL_FORMED_JSON,
  /** Local time follows the zone's rules at that time, and not its present rules. */
  ZONE_HISTORY,
  /** An ISO date and time with no offset is in local time, and not UTC. */
  ISO_TIME_IS_LOCAL,
  /** {@code new Date(date)} copies the time value without converting the date. */
  DATE_COPIES_DATE,
  /** {@code Date.UTC} with no month is NaN, as in ES2015 and ES2016. */
  UTC_NEEDS_MONTH,
  /**
   * A setter that finds its date invalid stores nothing, unless it sets the year or the whole time.
   */
  SETTERS_SKIP_INVALID_DATE
}
