package dev.esops;

import org.jspecify.annotations.Nullable;

/**
 * The tests for what kind of value something is. Operands are read as {@link Operations} says.
 * Where the text needs an object or a constructor, anything else is an {@code
 * IllegalArgumentException}.
 */
public final class PredicateOperations {
  private final Operations ops;

  PredicateOperations(Operations ops) {
    this.ops = ops;
  }

  /** IsArray: whether the value is an array. */
  public boolean isArray(@Nullable Object value) {
    Operands in = new Operands(ops, Operation.IS_ARRAY);
    return ops.provider.isArray(in.ops, in.value(value));
  }

  /** IsConstructor: whether {@code new} works on the value. */
  public boolean isConstructor(@Nullable Object value) {
    Operands in = new Operands(ops, Operation.IS_CONSTRUCTOR);
    return ops.provider.isConstructor(in.ops, in.value(value));
  }

  /** IsExtensible: whether properties can be added. */
  public boolean isExtensible(Object object) {
    Operands in = new Operands(ops, Operation.IS_EXTENSIBLE);
    return ops.provider.isExtensible(in.ops, in.object(object));
  }

  /** IsIntegralNumber: whether the value is a whole number. It was first named IsInteger. */
  public boolean isIntegralNumber(@Nullable Object value) {
    Operands in = new Operands(ops, Operation.IS_INTEGRAL_NUMBER);
    return ops.provider.isIntegralNumber(in.ops, in.value(value));
  }

  /** IsNonNegativeInteger: whether the value is a whole number that is not below zero. */
  public boolean isNonNegativeInteger(@Nullable Object value) {
    Operands in = new Operands(ops, Operation.IS_NON_NEGATIVE_INTEGER);
    return ops.provider.isNonNegativeInteger(in.ops, in.value(value));
  }

  /** IsPropertyKey: whether the value is a string or a symbol. */
  public boolean isPropertyKey(@Nullable Object value) {
    Operands in = new Operands(ops, Operation.IS_PROPERTY_KEY);
    return ops.provider.isPropertyKey(in.ops, in.value(value));
  }

  /**
   * IsRegExp: whether the value claims to be a regular expression, or is one and does not deny it.
   */
  public boolean isRegExp(@Nullable Object value) {
    Operands in = new Operands(ops, Operation.IS_REG_EXP);
    return ops.provider.isRegExp(in.ops, in.value(value));
  }

  /** IsStringWellFormedUnicode: whether every surrogate is half of a pair. */
  public boolean isStringWellFormedUnicode(String text) {
    Operands in = new Operands(ops, Operation.IS_STRING_WELL_FORMED_UNICODE);
    return ops.provider.isStringWellFormedUnicode(in.ops, text);
  }
}
