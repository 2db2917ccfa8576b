package dev.esops.es2025;

import dev.esops.ErrorType;
import dev.esops.JsBigInt;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.spi.Budget;
import java.math.BigInteger;

/** What BigInt arithmetic costs. */
final class BigInts {
  /** How many products of two words count as one unit of work. */
  private static final int PRODUCTS_PER_WORK = 48;

  /** How many words of a product count as one unit of work, beside the multiplying. */
  private static final int PRODUCT_WORDS_PER_WORK = 4;

  private BigInts() {}

  /** The integer in a value known to be a BigInt. */
  static BigInteger integerOf(JsValue value) {
    return ((JsBigInt) value).value();
  }

  /** Charges for a result of up to this many bits, before it is computed. */
  static void reserve(Operations ops, long bits) {
    checkRoom(ops, bits);
    ops.budget().spend(bits / Long.SIZE);
  }

  /** Charges for the product of two integers with this many bits, before it is computed. */
  static void reserveProduct(Operations ops, long xBits, long yBits) {
    checkRoom(ops, xBits + yBits);
    ops.budget().spend((xBits + yBits) / Long.SIZE / PRODUCT_WORDS_PER_WORK);
    spendProduct(ops, xBits, yBits);
  }

  private static void checkRoom(Operations ops, long bits) {
    ops.budget().check(Limit.BIGINT_BITS, bits);
    if (bits >= Integer.MAX_VALUE) {
      throw ops.error(ErrorType.RANGE, "The BigInt would be larger than Java can hold");
    }
    ops.budget().checkRoom(bits / Byte.SIZE);
  }

  /** What an operator has computed, as a value that is counted until it is collected. */
  static JsValue result(Operations ops, BigInteger integer) {
    ops.budget().allocate(Budget.OBJECT_BYTES + integer.bitLength() / Byte.SIZE, integer);
    return JsValue.bigInt(integer);
  }

  /** Charges for a result at most one bit longer than the longer of the two. */
  static void reserveLonger(Operations ops, BigInteger x, BigInteger y) {
    reserve(ops, Math.max(x.bitLength(), y.bitLength()) + 1L);
  }

  /** Charges for work like the long multiplication of two integers with this many bits. */
  static void spendProduct(Operations ops, long xBits, long yBits) {
    ops.budget().spend((xBits / Long.SIZE + 1) * (yBits / Long.SIZE + 1) / PRODUCTS_PER_WORK);
  }
}
