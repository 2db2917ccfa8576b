package dev.esops.spi;

import dev.esops.trace.ClauseKind;

/**
 * The expressions, such as literals and names, that build or look up a value and convert nothing.
 * The evaluator does their work, and traces it through the clause that {@link Expressions#clauseOf}
 * gives: it passes through each declared step in order, and does the work in the one that sets
 * {@code value}, or else in the last. For an identifier, {@code name} is set beforehand. A test
 * asks whether an array literal ends in an Elision, and the steps beneath it are passed only if so.
 */
public enum Form implements ClauseKind {
  THIS,
  IDENTIFIER,
  /** Null, or a boolean, number, BigInt or string literal. */
  LITERAL,
  /**
   * {@code false} or {@code true}, where the text has steps for them: a test for each, in that
   * order, which are run until one holds. Without a clause for this form they are a {@link
   * #LITERAL}.
   */
  BOOLEAN_LITERAL,
  /** An array literal with nothing but commas in it, if that. */
  EMPTY_ARRAY,
  /** An array literal that ends in an element. */
  ARRAY,
  /** An array literal with an element, that ends in a comma. */
  ARRAY_WITH_TRAILING_COMMA,
  EMPTY_OBJECT,
  OBJECT,
  FUNCTION,
  NAMED_FUNCTION,
  ARROW_FUNCTION,
  /** A template with no substitution. */
  PLAIN_TEMPLATE,
  TEMPLATE,
  /** An expression in parentheses. */
  GROUP,
  /** A regular-expression literal. */
  REGULAR_EXPRESSION,
  /** A class with no name of its own. */
  CLASS,
  /** A class with a name of its own. */
  NAMED_CLASS,
  /** {@code new.target}. */
  NEW_TARGET,
  /** {@code super.name}. Its steps set {@code actualThis}, {@code name} and {@code value}. */
  SUPER_MEMBER,
  /**
   * {@code super[key]}. Likewise, with {@code propertyKey} before the last if it converts the key.
   */
  SUPER_INDEX,
  /**
   * Its steps set {@code func}, {@code argList}, {@code value}, {@code bound} and {@code fields}.
   */
  SUPER_CALL,
  /** Its steps set {@code tagRef}, {@code tagFunc} and {@code value}. */
  TAGGED_TEMPLATE,
  /** An assignment to a pattern. Its steps set {@code right} and {@code value}. */
  DESTRUCTURING,
  /** <code>a.#b</code>. One of its steps sets {@code baseValue}. */
  PRIVATE_MEMBER,
  /**
   * <code>#b in a</code>. A step sets {@code rVal}; tests ask if it is no object, and if it has the
   * name; or, where the last step sets {@code present}, if it lacks the name.
   */
  PRIVATE_IN
}
