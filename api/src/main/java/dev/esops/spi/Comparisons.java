package dev.esops.spi;

import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;

/** The tests and comparisons of an {@link EditionProvider}. */
public interface Comparisons extends Inheriting {
  /** RequireObjectCoercible, or CheckObjectCoercible: refuses undefined and null. */
  default JsValue requireObjectCoercible(Operations ops, JsValue value) {
    return inherited(Operation.REQUIRE_OBJECT_COERCIBLE).requireObjectCoercible(ops, value);
  }

  /** IsCallable: whether the value is a function. */
  default boolean isCallable(Operations ops, JsValue value) {
    return inherited(Operation.IS_CALLABLE).isCallable(ops, value);
  }

  /** SameType: whether the two have one type. */
  default boolean sameType(Operations ops, JsValue x, JsValue y) {
    return inherited(Operation.SAME_TYPE).sameType(ops, x, y);
  }

  /** {@code Object.is}, or SameValue: NaN equals NaN, and the two zeros differ. */
  default boolean sameValue(Operations ops, JsValue x, JsValue y) {
    return inherited(Operation.SAME_VALUE).sameValue(ops, x, y);
  }

  /**
   * SameValueZero, used by {@code includes}, Map and Set: NaN equals NaN, and the zeros are equal.
   */
  default boolean sameValueZero(Operations ops, JsValue x, JsValue y) {
    return inherited(Operation.SAME_VALUE_ZERO).sameValueZero(ops, x, y);
  }

  /** SameValueNonNumber, for two values of one type other than Number. */
  default boolean sameValueNonNumber(Operations ops, JsValue x, JsValue y) {
    return inherited(Operation.SAME_VALUE_NON_NUMBER).sameValueNonNumber(ops, x, y);
  }

  /**
   * The comparison behind {@code <}. Without {@code leftFirst}, {@code y} is converted first;
   * editions from before that flag ignore it.
   */
  default LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    return inherited(Operation.LESS_THAN).lessThan(ops, x, y, leftFirst);
  }

  /**
   * The algorithm behind {@code ==}, with its arguments in the order of the text. The operator
   * itself passes its right operand as {@code x}.
   */
  default boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    return inherited(Operation.LOOSELY_EQUAL).looselyEqual(ops, x, y);
  }

  /** The comparison behind {@code ===}. */
  default boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    return inherited(Operation.STRICTLY_EQUAL).strictlyEqual(ops, x, y);
  }
}
