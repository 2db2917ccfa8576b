package dev.esops.common;

/** A way in which built-ins of one name behave differently in different editions. */
public enum LibraryRule {
  /** An argument that is undefined counts as left out. */
  UNDEFINED_MEANS_OMITTED,
  /** An array length that is not a whole number in range is a RangeError, and does not wrap. */
  CHECKED_ARRAY_LENGTH,
  /** A length that is assigned loses its fraction before that check, and NaN counts as 0. */
  TRUNCATED_ARRAY_LENGTH,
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
  /** So are the prototypes of booleans, numbers and strings. */
  ORDINARY_WRAPPER_PROTOTYPES,
  /** The functions of {@code Object} accept primitives. */
  PRIMITIVES_AS_OBJECTS,
  /** Array steps in their later order, and no negative zero as an index. */
  REVISED_ARRAY_STEPS,
  /** Even so, {@code indexOf} and {@code lastIndexOf} give back a start of negative zero. */
  NEGATIVE_ZERO_INDEX,
  /** {@code Object.prototype} can be given a prototype. */
  CHANGEABLE_ROOT_PROTOTYPE,
  /** Keys that are integers come first up to 2^53 - 1, and not just those that index an array. */
  INTEGER_KEYS_FIRST,
  /** {@code sort} checks its comparator only on using it, as ES2015 to ES2017 do. */
  SORT_CHECKS_COMPARATOR_LATE,
  /** An iterator's {@code next} is looked up for every step, as ES2015 to ES2017 do. */
  NEXT_READ_AT_EACH_STEP,
  /**
   * An array iterator is finished once it has thrown, and cannot be entered twice at once, as in
   * ES2021 to ES2024.
   */
  GENERATOR_LIKE_ITERATORS,
  /** A module's namespace iterates over its names, and its tag can be deleted. */
  ITERABLE_NAMESPACES,
  /** A module's namespace accepts a definition that changes nothing. */
  REDEFINABLE_EXPORTS,
  /** Waiting for a promise takes one job, as it is not wrapped in another. */
  AWAIT_REUSES_PROMISES,
  /** {@code Promise.all} and its kin look up {@code resolve} once, and not for each element. */
  RESOLVE_READ_ONCE,
  /** They do so before they ask for the iterator. */
  RESOLVE_READ_BEFORE_ITERATOR,
  /** {@code Promise.any} rejects by a call, where it would otherwise throw to itself. */
  ANY_CALLS_REJECT,
  /** {@code for await} passes no argument to a synchronous iterator, and not undefined. */
  ABSENT_VALUES_NOT_SENT,
  /** {@code for await} closes a synchronous iterator that gives a rejected promise. */
  REJECTION_CLOSES_SYNC_ITERATOR,
  /** {@code for-in} asks a proxy for its names by a trap of its own. */
  ENUMERATE_TRAP,
  /** A proxy's {@code ownKeys} may not repeat a key. */
  DISTINCT_PROXY_KEYS,
  /**
   * A proxy may not make a writable property seem read-only, nor delete one from a closed target.
   */
  FULL_PROXY_INVARIANTS,
  /** A revoked proxy may be the target or handler of a new one. */
  PROXIES_OF_REVOKED,
  /** A typed array's elements say that they are configurable, though none can be deleted. */
  CONFIGURABLE_ELEMENTS,
  /** Assigning where a typed array has no element does nothing, and is not refused. */
  QUIET_ELEMENT_STORES,
  /** Assigning an element that is inherited from a typed array leaves that array alone. */
  ELEMENT_STORES_HEED_RECEIVER,
  /** A typed array made from another has a plain buffer, whatever the species of the other's. */
  TYPED_COPIES_IGNORE_SPECIES,
  /** A numeric key is an ordinary one for an object that only inherits from a typed array. */
  ELEMENTS_ONLY_FOR_OWNER,
  /**
   * The constructor that all typed arrays inherit from makes them, of the type that {@code
   * new.target} inherits from. Methods make their results so too, and run no subclass's
   * constructor.
   */
  ONE_TYPED_CONSTRUCTOR,
  /**
   * A buffer's or typed array's size, and a position in a DataView, must be a whole number; the
   * length of a view of a buffer is clamped instead.
   */
  EXACT_BYTE_COUNTS,
  /** The getters for a view's buffer and bytes take a typed array and a DataView alike. */
  SHARED_VIEW_GETTERS,
  /** A typed array made from another of its type copies the other's buffer to the end. */
  TYPED_COPIES_KEEP_TAIL,
  /** A typed array's {@code fill} converts its value for each element. */
  FILL_CONVERTS_EACH_TIME,
  /** The constructors of buffers read the option {@code maxByteLength}. */
  BUFFER_OPTIONS,
  /** An iterator over a typed array does not itself check for a detached buffer. */
  ITERATORS_MISS_DETACHMENT,
  /** A typed array's constructor checks for a detached buffer before it converts the length. */
  DETACHMENT_CHECKED_BEFORE_LENGTH,
  /** DataView's constructor does not look at its buffer again once it has the prototype. */
  DATA_VIEW_CHECKS_ONCE,
  /** A detached buffer has no bytes and its typed arrays no elements, and asking is no error. */
  QUIET_DETACHED_BUFFERS,
  /** Atomics takes a typed array whose buffer is not shared, except to wait. */
  ATOMICS_ON_ANY_BUFFER,
  /** A typed array's {@code set} and {@code sort} go on if its buffer is detached on the way. */
  SET_AND_SORT_OUTLAST_DETACHMENT,
  /** {@code subarray} takes a typed array that is detached or out of bounds to be empty. */
  SUBARRAY_SEES_PRESENT_LENGTH,
  /** A typed array that could gain or lose elements refuses to be made non-extensible. */
  RESIZABLE_VIEWS_STAY_EXTENSIBLE,
  /**
   * A typed array's {@code copyWithin} copies what still fits after a shrink, even going downwards.
   */
  COPY_WITHIN_TRUNCATES,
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
  /**
   * Changing case follows Unicode 2.0, which maps each code unit to one, whatever stands beside it.
   */
  UNICODE_2_CASE,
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
  /** The limit of {@code split} is clamped as a length is, and does not wrap. */
  SPLIT_LIMIT_IS_LENGTH,
  /** The methods of strings look for {@code Symbol.replace} and its kin only on objects. */
  HOOKS_ONLY_ON_OBJECTS,
  /** {@code BigInt} converts an object again, unless the first time gave a number. */
  BIGINT_CONVERTS_TWICE,
  /** {@code toFixed} converts and checks its argument before it looks at its receiver. */
  TO_FIXED_READS_DIGITS_FIRST,
  /** {@code toExponential} writes zero with no fraction, however many digits are asked for. */
  BARE_EXPONENTIAL_ZERO,
  /** Numbers can be written with up to 100 digits, and not just 20 after the point or 21 in all. */
  HUNDRED_DIGITS,
  /** {@code JSON.stringify} escapes half of a surrogate pair. */
  WELL_FORMED_JSON,
  /** A reviver gets a third argument, which has the source text of a primitive. */
  REVIVER_CONTEXT,
  /** A date's {@code toString} takes any other object for an invalid date. */
  DATE_TEXT_OF_ANY_OBJECT,
  /** A local time that is skipped or repeated is read as standard time to find its offset. */
  OFFSET_BY_STANDARD_TIME,
  /** Local time follows the zone's rules at that time, and not its present rules. */
  ZONE_HISTORY,
  /** An ISO date and time with no offset is in local time, and not UTC. */
  ISO_TIME_IS_LOCAL,
  /** So is an ISO date with no time. */
  ISO_DATE_IS_LOCAL,
  /** {@code new Date(date)} copies the time value without converting the date. */
  DATE_COPIES_DATE,

  /**
   * A setter that finds its date invalid stores nothing, unless it sets the year or the whole time.
   */
  SETTERS_SKIP_INVALID_DATE
}
