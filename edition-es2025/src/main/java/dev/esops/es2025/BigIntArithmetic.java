package dev.esops.es2025;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.algorithm.BigIntOrder;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.math.BigInteger;

/** 6.1.6.2: arithmetic on BigInts, and their order. Each result is charged before it is made. */
final class BigIntArithmetic {
  static final Topic TOPIC = Text.newTopic();

  /** Dividing costs about this many multiplications. */
  private static final int DIVISION_COST = 2;

  private static final Clause UNARY_MINUS =
      Text.numeric(
          TOPIC,
          "6.1.6.2.1",
          "BigInt::unaryMinus",
          "x",
          """
      1  if it is 0n: the answer is 0n, as a BigInt has no negative zero
      2  change the sign of {x}, giving {result}
      """);

  private static final Clause EXPONENTIATE =
      Text.numeric(
          TOPIC,
          "6.1.6.2.3",
          "BigInt::exponentiate",
          "base, exponent",
          """
      1  if {exponent} is negative: throw a RangeError
      2  if both are 0n: the answer is 1n
      3  raise {base} to the power {exponent}, exactly
      """);

  private static final Clause MULTIPLY =
      Text.numeric(
          TOPIC, "6.1.6.2.4", "BigInt::multiply", "x, y", "1  multiply {x} by {y}, exactly");

  private static final Clause DIVIDE =
      Text.numeric(
          TOPIC,
          "6.1.6.2.5",
          "BigInt::divide",
          "x, y",
          """
      1  if the divisor is 0n: throw a RangeError
      2  ~ the exact quotient may have a fraction
      3  divide {x} by {y} and drop any fraction
      """);

  private static final Clause REMAINDER =
      Text.numeric(
          TOPIC,
          "6.1.6.2.6",
          "BigInt::remainder",
          "n, d",
          """
      1  if the divisor is 0n: throw a RangeError
      2  if the dividend is 0n: the answer is 0n
      3  ~ divide {n} by {d} exactly
      4  ~ drop the fraction
      5  take from {n} every whole {d} that fits in it
      """);

  private static final Clause ADD =
      Text.numeric(TOPIC, "6.1.6.2.7", "BigInt::add", "x, y", "1  add {x} and {y}, exactly");
  private static final Clause SUBTRACT =
      Text.numeric(
          TOPIC, "6.1.6.2.8", "BigInt::subtract", "x, y", "1  subtract {y} from {x}, exactly");
  private static final Clause LESS_THAN =
      Text.numeric(
          TOPIC,
          "6.1.6.2.12",
          "BigInt::lessThan",
          "x, y",
          "1  see whether {x} is below {y}, giving {result}");
  private static final Clause EQUAL =
      Text.numeric(
          TOPIC,
          "6.1.6.2.13",
          "BigInt::equal",
          "x, y",
          "1  see whether {x} and {y} are one integer, giving {result}");

  private BigIntArithmetic() {}

  static BigInteger unaryMinus(Operations ops, BigInteger x) {
    Steps s = UNARY_MINUS.enter(ops, x);
    if (s.step("1").holds(x.signum() == 0)) {
      return s.returns(BigInteger.ZERO);
    }
    s.step("2");
    BigInts.reserve(ops, x.bitLength());
    return s.returns(x.negate());
  }

  static BigInteger exponentiate(Operations ops, BigInteger base, BigInteger exponent) {
    Steps s = EXPONENTIATE.enter(ops, base, exponent);
    if (s.step("1").holds(exponent.signum() < 0)) {
      throw ops.error(
          ErrorType.RANGE,
          "The exponent of a BigInt cannot be negative, but is "
              + Printing.brief(JsValue.bigInt(exponent)));
    }
    if (s.step("2").holds(base.signum() == 0 && exponent.signum() == 0)) {
      return s.returns(BigInteger.ONE);
    }
    return s.step("3").returns(power(ops, base, exponent));
  }

  static BigInteger multiply(Operations ops, BigInteger x, BigInteger y) {
    Steps s = MULTIPLY.enter(ops, x, y).step("1");
    BigInts.reserveProduct(ops, x.bitLength(), y.bitLength());
    return s.returns(x.multiply(y));
  }

  static BigInteger divide(Operations ops, BigInteger x, BigInteger y) {
    Steps s = DIVIDE.enter(ops, x, y);
    if (s.step("1").holds(y.signum() == 0)) {
      throw divisionByZero(ops);
    }
    s.step("2").step("3");
    chargeDivision(ops, x, y);
    return s.returns(x.divide(y));
  }

  static BigInteger remainder(Operations ops, BigInteger n, BigInteger d) {
    Steps s = REMAINDER.enter(ops, n, d);
    if (s.step("1").holds(d.signum() == 0)) {
      throw divisionByZero(ops);
    }
    if (s.step("2").holds(n.signum() == 0)) {
      return s.returns(BigInteger.ZERO);
    }
    s.step("3").step("4").step("5");
    chargeDivision(ops, n, d);
    return s.returns(n.remainder(d));
  }

  static BigInteger add(Operations ops, BigInteger x, BigInteger y) {
    Steps s = ADD.enter(ops, x, y).step("1");
    BigInts.reserveLonger(ops, x, y);
    return s.returns(x.add(y));
  }

  static BigInteger subtract(Operations ops, BigInteger x, BigInteger y) {
    Steps s = SUBTRACT.enter(ops, x, y).step("1");
    BigInts.reserveLonger(ops, x, y);
    return s.returns(x.subtract(y));
  }

  static LessThan lessThan(Operations ops, JsValue x, JsValue y) {
    Steps s = LESS_THAN.enter(ops, x, y).step("1");
    return s.returns(
        LessThan.of(BigIntOrder.compare(ops, BigInts.integerOf(x), BigInts.integerOf(y)) < 0));
  }

  static boolean equal(Operations ops, JsValue x, JsValue y) {
    Steps s = EQUAL.enter(ops, x, y).step("1");
    return s.returns(BigIntOrder.compare(ops, BigInts.integerOf(x), BigInts.integerOf(y)) == 0);
  }

  private static BigInteger power(Operations ops, BigInteger base, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return BigInteger.ONE;
    }
    BigInteger magnitude = base.abs();
    // The powers of 0, 1 and -1 stay small, however large the exponent.
    if (magnitude.bitLength() <= 1) {
      return exponent.testBit(0) ? base : magnitude;
    }
    double bitsPerFactor =
        magnitude.bitLength() < Long.SIZE
            ? Math.log(magnitude.doubleValue()) / Math.log(2)
            : magnitude.bitLength();
    long bits = (long) (bitsPerFactor * exponent.doubleValue() + 1);
    BigInts.reserve(ops, bits);
    BigInts.spendProduct(ops, bits, bits);
    return base.pow(exponent.intValueExact());
  }

  private static void chargeDivision(Operations ops, BigInteger dividend, BigInteger divisor) {
    BigInts.reserve(ops, dividend.bitLength());
    long quotientBits = Math.max(0, dividend.bitLength() - divisor.bitLength());
    BigInts.spendProduct(ops, quotientBits * DIVISION_COST, divisor.bitLength());
  }

  private static JsException divisionByZero(Operations ops) {
    return ops.error(ErrorType.RANGE, "A BigInt cannot be divided by zero");
  }
}
