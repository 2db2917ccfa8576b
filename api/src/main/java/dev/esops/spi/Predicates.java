package dev.esops.spi;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;

/** The tests of an {@link EditionProvider} for what kind of value something is. */
public interface Predicates extends Inheriting {
  /** IsArray: whether the value is an array. */
  default boolean isArray(Operations ops, JsValue value) {
    return inherited(Operation.IS_ARRAY).isArray(ops, value);
  }

  /** IsConstructor: whether {@code new} works on the value. */
  default boolean isConstructor(Operations ops, JsValue value) {
    return inherited(Operation.IS_CONSTRUCTOR).isConstructor(ops, value);
  }

  /** IsExtensible: whether properties can be added. */
  default boolean isExtensible(Operations ops, JsObject object) {
    return inherited(Operation.IS_EXTENSIBLE).isExtensible(ops, object);
  }

  /** IsIntegralNumber: whether the value is a whole number. It was first named IsInteger. */
  default boolean isIntegralNumber(Operations ops, JsValue value) {
    return inherited(Operation.IS_INTEGRAL_NUMBER).isIntegralNumber(ops, value);
  }

  /** IsNonNegativeInteger: whether the value is a whole number that is not below zero. */
  default boolean isNonNegativeInteger(Operations ops, JsValue value) {
    return inherited(Operation.IS_NON_NEGATIVE_INTEGER).isNonNegativeInteger(ops, value);
  }

  /** IsPropertyKey: whether the value is a string or a symbol. */
  default boolean isPropertyKey(Operations ops, JsValue value) {
    return inherited(Operation.IS_PROPERTY_KEY).isPropertyKey(ops, value);
  }

  /**
   * IsRegExp: whether the value claims to be a regular expression, or is one and does not deny it.
   */
  default boolean isRegExp(Operations ops, JsValue value) {
    return inherited(Operation.IS_REG_EXP).isRegExp(ops, value);
  }

  /** IsStringWellFormedUnicode: whether every surrogate is half of a pair. */
  default boolean isStringWellFormedUnicode(Operations ops, String text) {
    return inherited(Operation.IS_STRING_WELL_FORMED_UNICODE).isStringWellFormedUnicode(ops, text);
  }
}
