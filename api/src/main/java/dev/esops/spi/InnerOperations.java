package dev.esops.spi;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import java.math.BigInteger;

/**
 * Operations that a text's algorithms call, but that {@link Operations} does not offer. They are
 * here for a {@link DerivedEdition} that rewrites an algorithm and keeps what it calls. Those on
 * numeric values take two numbers or two BigInts, which the caller must see to, and need a text
 * that defines them by type.
 */
public interface InnerOperations extends Inheriting {

  /** What an arithmetic, shift or bitwise operator comes down to, such as Number::add. */
  default JsValue numeric(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    return inherited(Construct.NUMERIC).numeric(ops, op, x, y);
  }

  /** Number::lessThan or BigInt::lessThan. */
  default LessThan numericLessThan(Operations ops, JsValue x, JsValue y) {
    return inherited(Construct.NUMERIC_LESS_THAN).numericLessThan(ops, x, y);
  }

  /**
   * The type's part of {@code kind}, which is {@link Operation#STRICTLY_EQUAL}, {@link
   * Operation#SAME_VALUE} or {@link Operation#SAME_VALUE_ZERO}.
   */
  default boolean numericEqual(Operations ops, Operation kind, JsValue x, JsValue y) {
    return inherited(Construct.NUMERIC_EQUAL).numericEqual(ops, kind, x, y);
  }

  /** BigInt::toString, in base ten. */
  default String bigIntToString(Operations ops, BigInteger x) {
    return inherited(Construct.BIGINT_TO_STRING).bigIntToString(ops, x);
  }
}
