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
  /** An array iterator is finished once it has thrown, and cannot be entered twice at once. */
  GENERATOR_LIKE_ITERATORS,
  /** An error's constructor takes a {@code cause}. */
  ERROR_CAUSE
}
