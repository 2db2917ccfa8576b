package dev.esops.compare;

import dev.esops.common.LibraryRule;

/**
 * Says what an edition has if it has a {@link LibraryRule}. Running a script needs none of this.
 */
final class RuleWords {
  private RuleWords() {}

  static String of(LibraryRule rule) {
    return switch (rule) {
      case UNDEFINED_MEANS_OMITTED -> "an undefined argument that counts as left out";
      case CHECKED_ARRAY_LENGTH -> "an error for a bad array length";
      case TRUNCATED_ARRAY_LENGTH -> "an array length that drops the fraction of what is assigned";
      case PERMANENT_GLOBAL_VALUES -> "a NaN and an Infinity that cannot be deleted";
      case CONSTANT_GLOBAL_VALUES -> "a NaN, an Infinity and an undefined that cannot be assigned";
      case ARRAY_ONLY_TO_STRING -> "an Array.prototype.toString that works only on arrays";
      case TO_STRING_CALLS_JOIN -> "an Array.prototype.toString that calls join";
      case UNCOERCED_THIS ->
          "a this that reaches functions unconverted, and an apply for any array-like";
      case THROWING_WRITES -> "array methods that throw when a write is refused";
      case INDEXED_STRINGS -> "a property for each character of a string";
      case POISONED_BOUND_FUNCTIONS -> "bound functions whose caller and arguments throw";
      case NAMED_FUNCTIONS -> "a name and a configurable length on built-in functions";
      case EMPTY_NAMES -> "an empty name on built-in functions that have none";
      case ORDINARY_WRAPPER_PROTOTYPES ->
          "plain objects for the prototypes of booleans, numbers and strings";
      case ORDINARY_PROTOTYPES ->
          "plain objects for Math, JSON and the prototypes of dates and errors";
      case PRIMITIVES_AS_OBJECTS -> "functions of Object that accept primitives";
      case REVISED_ARRAY_STEPS -> "array methods with their steps in the later order";
      case NEGATIVE_ZERO_INDEX -> "an indexOf and a lastIndexOf that can give -0";
      case CHANGEABLE_ROOT_PROTOTYPE -> "an Object.prototype that can be given a prototype";
      case INTEGER_KEYS_FIRST ->
          "an order of keys with all integers first, and not just array indices";
      case SORT_CHECKS_COMPARATOR_LATE -> "a sort that checks its comparator only on using it";
      case NEXT_READ_AT_EACH_STEP -> "a new look-up of an iterator's next at every step";
      case GENERATOR_LIKE_ITERATORS -> "array iterators that are finished once they have thrown";
      case ITERABLE_NAMESPACES -> "module namespaces that can be iterated";
      case REDEFINABLE_EXPORTS ->
          "module namespaces that accept a definition which changes nothing";
      case AWAIT_REUSES_PROMISES -> "an await that takes one job for a promise, and not three";
      case RESOLVE_READ_ONCE -> "a Promise.all that looks up resolve once";
      case RESOLVE_READ_BEFORE_ITERATOR -> "a Promise.all that looks up resolve before it iterates";
      case ANY_CALLS_REJECT -> "a Promise.any that calls reject again if that throws";
      case ABSENT_VALUES_NOT_SENT ->
          "a for await that passes no argument to a synchronous iterator";
      case REJECTION_CLOSES_SYNC_ITERATOR ->
          "a for await that closes a synchronous iterator on a rejection";
      case ENUMERATE_TRAP -> "an enumerate trap for proxies";
      case DISTINCT_PROXY_KEYS -> "an error for a proxy that lists a key twice";
      case FULL_PROXY_INVARIANTS -> "checks that a proxy fakes no read-only or deleted property";
      case PROXIES_OF_REVOKED -> "proxies whose target or handler is revoked";
      case CONFIGURABLE_ELEMENTS -> "typed arrays whose elements say that they are configurable";
      case QUIET_ELEMENT_STORES -> "typed arrays that ignore a write where they have no element";
      case ELEMENT_STORES_HEED_RECEIVER ->
          "typed arrays that a write to an inheriting object leaves alone";
      case TYPED_COPIES_IGNORE_SPECIES -> "a plain buffer for every copy of a typed array";
      case ELEMENTS_ONLY_FOR_OWNER ->
          "ordinary numeric keys on an object that inherits from a typed array";
      case ONE_TYPED_CONSTRUCTOR -> "one inherited constructor that makes every typed array";
      case EXACT_BYTE_COUNTS -> "sizes and positions in buffers that must be whole numbers";
      case SHARED_VIEW_GETTERS -> "getters that take a typed array and a DataView alike";
      case TYPED_COPIES_KEEP_TAIL -> "copies of typed arrays that keep the rest of the buffer";
      case FILL_CONVERTS_EACH_TIME ->
          "a fill of typed arrays that converts its value for each element";
      case BUFFER_OPTIONS -> "options for ArrayBuffer's constructor";
      case ITERATORS_MISS_DETACHMENT -> "iterators that do not check for a detached buffer";
      case DETACHMENT_CHECKED_BEFORE_LENGTH ->
          "typed arrays that check their buffer before they convert their length";
      case DATA_VIEW_CHECKS_ONCE -> "a DataView constructor that checks its buffer only once";
      case QUIET_DETACHED_BUFFERS -> "detached buffers that read as empty";
      case ATOMICS_ON_ANY_BUFFER -> "Atomics on buffers that are not shared";
      case SET_AND_SORT_OUTLAST_DETACHMENT ->
          "a set and a sort that go on when their buffer is detached";
      case SUBARRAY_SEES_PRESENT_LENGTH -> "a subarray that takes a detached array to be empty";
      case RESIZABLE_VIEWS_STAY_EXTENSIBLE ->
          "typed arrays that stay extensible if their length can change";
      case COPY_WITHIN_TRUNCATES ->
          "a copyWithin that copies what still fits in a typed array that has shrunk";
      case ERROR_CAUSE -> "the cause option of errors";
      case SYMBOLS_AS_WEAK_KEYS -> "symbols as keys of a WeakMap or WeakSet";
      case OCTAL_PARSE_INT -> "a parseInt that reads a leading zero as octal";
      case TWO_ARGUMENT_FORMS ->
          "a Math.max and Math.min of just two arguments, and a split with no limit";
      case UNICODE_2_CASE -> "changes of case by Unicode 2.0, which keep a string's length";
      case CASE_BY_CODE_POINT -> "changes of case that treat a surrogate pair as one character";
      case SUBSTR_OF_NULLISH -> "a substr that accepts null and undefined as this";
      case REGEXP_DATA_PROPERTIES ->
          "a source and flags that are a regular expression's own constants";
      case REGEXP_PROTOTYPE_MATCHES -> "a RegExp.prototype that is itself a regular expression";
      case REGEXP_GETTERS_REFUSE_PROTOTYPE ->
          "a RegExp.prototype whose source and flags throw when read";
      case LAST_INDEX_ALWAYS_WRITTEN -> "a lastIndex that every failed match resets";
      case EXEC_READS_FLAG_PROPERTIES -> "an exec that reads the properties global and sticky";
      case MATCH_GROUPS -> "the groups property of a match";
      case MATCH_READS_FLAGS -> "a match and a replace that read the flags property";
      case SPLIT_LIMIT_IS_LENGTH -> "a split whose limit is clamped and does not wrap";
      case HOOKS_ONLY_ON_OBJECTS ->
          "string methods that look for Symbol.replace and its kin only on objects";
      case BIGINT_CONVERTS_TWICE -> "a BigInt() that may convert an object twice";
      case TO_FIXED_READS_DIGITS_FIRST -> "a toFixed that checks its argument before its this";
      case BARE_EXPONENTIAL_ZERO -> "a toExponential that writes zero with no fraction";
      case HUNDRED_DIGITS -> "up to 100 digits in toFixed, toExponential and toPrecision";
      case WELL_FORMED_JSON -> "a JSON.stringify that escapes half of a surrogate pair";
      case REVIVER_CONTEXT -> "a third argument, with source text, for JSON.parse's reviver";
      case DATE_TEXT_OF_ANY_OBJECT -> "a Date.prototype.toString that takes any object";
      case OFFSET_BY_STANDARD_TIME -> "standard time for a local time that is skipped or repeated";
      case ZONE_HISTORY -> "local time by the zone's rules at that time";
      case ISO_TIME_IS_LOCAL -> "local time for an ISO date and time with no offset";
      case ISO_DATE_IS_LOCAL -> "local time for an ISO date with no time";
      case DATE_COPIES_DATE -> "a new Date(date) that copies the time exactly";
      case SETTERS_SKIP_INVALID_DATE -> "setters that leave an invalid date alone";
    };
  }
}
