package dev.esops.common.library.math;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.operation.Refusals;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Iteration;
import java.math.BigInteger;

/** {@code Math.sumPrecise}: a sum that is rounded only once, at the end. */
final class ExactSum {
  private static final int FRACTION_BITS = 52;

  /** The power of two of the least double. */
  private static final int UNIT = Double.MIN_EXPONENT - FRACTION_BITS;

  private static final int WORK_OF_ADDING = 8;

  /** The finite numbers, in units of the least double. */
  private BigInteger units = BigInteger.ZERO;

  /** The sum with 0 for each finite number but -0, which says if the result is -0 or not finite. */
  private double special = -0.0;

  private ExactSum() {}

  static JsValue of(BuiltinCall in) {
    if (!Perform.isObjectCoercible(in.ops(), in.arg(0))) {
      throw Refusals.notIterable(in.ops(), in.arg(0));
    }
    ExactSum sum = new ExactSum();
    Iteration.open(in.ops(), in.arg(0))
        .forEach(
            item -> {
              if (!(item instanceof JsNumber number)) {
                throw in.typeError("sumPrecise needs numbers, not " + Printing.brief(item));
              }
              in.budget().spend(WORK_OF_ADDING);
              sum.add(number.value());
            });
    return JsValue.of(sum.rounded());
  }

  private void add(double x) {
    if (x == 0 || !Double.isFinite(x)) {
      special += x;
      return;
    }
    special += 0.0;
    int exponent = Math.max(Math.getExponent(x) - FRACTION_BITS, UNIT);
    units =
        units.add(BigInteger.valueOf((long) Math.scalb(x, -exponent)).shiftLeft(exponent - UNIT));
  }

  private double rounded() {
    if (units.signum() == 0 || !Double.isFinite(special)) {
      return special;
    }
    BigInteger magnitude = units.abs();
    int dropped = Math.max(magnitude.bitLength() - (Long.SIZE - 1), 0);
    // The lowest bit stands for all that are dropped, so that they still break a tie.
    long leading =
        magnitude.shiftRight(dropped).longValue() | (magnitude.getLowestSetBit() < dropped ? 1 : 0);
    return units.signum() * Math.scalb((double) leading, dropped + UNIT);
  }
}
