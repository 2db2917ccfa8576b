package dev.esops.spi;

/** The built-in objects that the language itself refers to, whatever a script has renamed. */
public enum Intrinsic {
  OBJECT_PROTOTYPE,
  FUNCTION_PROTOTYPE,
  ARRAY_PROTOTYPE,
  DATE_PROTOTYPE,
  /** The original {@code eval}, by which a direct call is recognised. */
  EVAL,
  /** The function that guards {@code caller} and {@code callee} in strict code. */
  THROW_TYPE_ERROR,
  /** The original {@code Array.prototype.values}, which an arguments object iterates with. */
  ARRAY_VALUES
}
