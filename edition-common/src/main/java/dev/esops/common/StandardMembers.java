package dev.esops.common;

/** The members that a table for {@link Library#of} starts from. Each includes those before it. */
public enum StandardMembers {
  /** What the first edition defined and no later one has changed. */
  ORIGINAL(1997),

  /** Adds error objects, the URI functions, and more methods for arrays, strings and numbers. */
  WITH_ERRORS(1999),

  /** Adds {@code JSON}, the functions of {@code Object}, and the array methods with callbacks. */
  WITH_JSON(2011),

  /** Adds {@code Symbol}, {@code Map}, {@code Set} and iterators, with all else up to ES2019. */
  WITH_SYMBOLS(2019);

  final int year;

  StandardMembers(int year) {
    this.year = year;
  }
}
