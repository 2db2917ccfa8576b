package dev.esops.common.algorithm;

import dev.esops.JsBigInt;
import dev.esops.JsValue;
import dev.esops.Operations;
import java.math.BigDecimal;
import java.math.BigInteger;

/** How a BigInt compares with another, and with a number. */
public final class BigIntOrder {
  private BigIntOrder() {}

  /** The order of two BigInts, as {@code compareTo} gives it. */
  public static int compare(Operations ops, BigInteger x, BigInteger y) {
    ops.budget().spend(Math.min(x.bitLength(), y.bitLength()) / (Long.SIZE * Byte.SIZE));
    return x.compareTo(y);
  }

  /** The order of a BigInt and a finite number, either way round, with nothing rounded. */
  public static int compareMixed(Operations ops, JsValue x, JsValue y) {
    if (x.isNumber()) {
      return -compareMixed(ops, y, x);
    }
    double number = NumberValues.numberOf(y);
    double floor = Math.floor(number);
    int order = compare(ops, ((JsBigInt) x).value(), new BigDecimal(floor).toBigInteger());
    return order == 0 && number > floor ? -1 : order;
  }
}
