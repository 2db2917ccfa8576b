package dev.esops.es2025;

import dev.esops.BinaryOp;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.Operations;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.math.BigInteger;

/** 6.1.6.2.2, 6.1.6.2.9 to 6.1.6.2.11 and 6.1.6.2.14 to 6.1.6.2.20: the bits of BigInts. */
final class BigIntBits {
  static final Topic TOPIC = Text.newTopic();

  /** The work of recording the steps for one bit. */
  private static final int WORK_PER_TRACED_BIT = 16;

  private static final Clause BITWISE_NOT =
      Text.numeric(
          TOPIC,
          "6.1.6.2.2",
          "BigInt::bitwiseNOT",
          "x",
          "1  flip every bit of {x}, which changes its sign and takes away one");

  private static final Clause LEFT_SHIFT =
      Text.numeric(
          TOPIC,
          "6.1.6.2.9",
          "BigInt::leftShift",
          "x, y",
          """
      1    ~ if {y} is negative
      1.a  {y} is negative, so move the bits of {x} right instead, rounding down
      2    move the bits of {x} left by {y}, losing none
      """);

  private static final Clause SIGNED_RIGHT_SHIFT =
      Text.numeric(
          TOPIC,
          "6.1.6.2.10",
          "BigInt::signedRightShift",
          "x, y",
          "1  shift {x} left by the opposite of {y}");
  private static final Clause UNSIGNED_RIGHT_SHIFT =
      Text.numeric(
          TOPIC,
          "6.1.6.2.11",
          "BigInt::unsignedRightShift",
          "x, y",
          "1  a BigInt has no top bit to fill with zero, so throw a TypeError");

  private static final Clause BINARY_AND =
      TOPIC
          .at("6.1.6.2.14", "binaryand")
          .declare(
              "BinaryAnd",
              "x, y",
              """
      1  if both bits are 1: the answer is 1
      2  a bit is 0, so the answer is 0
      """);

  private static final Clause BINARY_OR =
      TOPIC
          .at("6.1.6.2.15", "binaryor")
          .declare(
              "BinaryOr",
              "x, y",
              """
      1  if either bit is 1: the answer is 1
      2  both bits are 0, so the answer is 0
      """);

  private static final Clause BINARY_XOR =
      TOPIC
          .at("6.1.6.2.16", "binaryxor")
          .declare(
              "BinaryXor",
              "x, y",
              """
      1  if only the first bit is 1: the answer is 1
      2  if only the second bit is 1: the answer is 1
      3  the bits match, so the answer is 0
      """);

  private static final Clause BITWISE_OP =
      TOPIC
          .at("6.1.6.2.17", "bigintbitwiseop")
          .declare(
              "BigIntBitwiseOp",
              "op, x, y",
              """
      1       ~ take {x} as a plain integer
      2       ~ take {y} as a plain integer
      3       ~ start the answer with no bits set
      4       ~ start at the lowest bit
      5       ~ if either has bits left beside its sign
      5.a     ~ xDigit = take the next bit of the first
      5.b     ~ yDigit = take the next bit of the second
      5.c     ~ if the operator is &
      5.c.i   ~ digit = set the answer's bit if both are set
      5.d     ~ if the operator is |
      5.d.i   ~ digit = set the answer's bit if either is set
      5.e     ~ it is neither of those
      5.e.i   ~ the operator is ^
      5.e.ii  ~ digit = set the answer's bit if just one is set
      5.f     ~ move up one place
      5.g     ~ drop that bit from the first
      5.h     ~ drop that bit from the second
      6       ~ if the operator is &
      6.a     ~ tmp = set the sign bit if both are negative
      7       ~ if the operator is |
      7.a     ~ tmp = set the sign bit if either is negative
      8       ~ it is neither of those
      8.a     ~ the operator is ^
      8.b     ~ tmp = set the sign bit if just one is negative
      9       ~ if the sign bit is set
      9.a     ~ make the answer negative
      9.b     ~ every higher bit is then 1
      10      applying {op} to each pair of bits gives {result}
      """);

  private static final String COMBINE = "1  combine {x} and {y} bit by bit";
  private static final Clause AND =
      Text.numeric(TOPIC, "6.1.6.2.18", "BigInt::bitwiseAND", "x, y", COMBINE);
  private static final Clause XOR =
      Text.numeric(TOPIC, "6.1.6.2.19", "BigInt::bitwiseXOR", "x, y", COMBINE);
  private static final Clause OR =
      Text.numeric(TOPIC, "6.1.6.2.20", "BigInt::bitwiseOR", "x, y", COMBINE);

  private BigIntBits() {}

  static BigInteger bitwiseNot(Operations ops, BigInteger x) {
    Steps s = BITWISE_NOT.enter(ops, x).step("1");
    BigInts.reserve(ops, x.bitLength());
    return s.returns(x.not());
  }

  static BigInteger leftShift(Operations ops, BigInteger x, BigInteger y) {
    Steps s = LEFT_SHIFT.enter(ops, x, y);
    // A count beyond an int moves every bit out, or else makes too large a result.
    int count = y.bitLength() < Integer.SIZE - 1 ? Math.abs(y.intValue()) : Integer.MAX_VALUE;
    if (s.step("1").holds(y.signum() < 0)) {
      s.step("1.a");
      BigInts.reserve(ops, x.bitLength());
      return s.returns(x.shiftRight(count));
    }
    s.step("2");
    BigInts.reserve(ops, x.signum() == 0 ? 0 : (long) x.bitLength() + count);
    return s.returns(x.shiftLeft(count));
  }

  static BigInteger signedRightShift(Operations ops, BigInteger x, BigInteger y) {
    return SIGNED_RIGHT_SHIFT.enter(ops, x, y).step("1").returns(leftShift(ops, x, y.negate()));
  }

  /** The error that is all this operation ever gives. */
  static JsException unsignedRightShift(Operations ops, BigInteger x, BigInteger y) {
    UNSIGNED_RIGHT_SHIFT.enter(ops, x, y).step("1");
    return ops.error(ErrorType.TYPE, "BigInts have no unsigned right shift; use >> instead");
  }

  static BigInteger bitwise(Operations ops, BinaryOp op, BigInteger x, BigInteger y) {
    Clause clause = op == BinaryOp.BITWISE_AND ? AND : op == BinaryOp.BITWISE_XOR ? XOR : OR;
    Steps s = clause.enter(ops, x, y).step("1");
    BigInts.reserveLonger(ops, x, y);
    if (s.isRecording()) {
      return s.returns(bigIntBitwiseOp(ops, op, x, y));
    }
    // With nobody watching, whole words give what single bits do.
    return op == BinaryOp.BITWISE_AND ? x.and(y) : op == BinaryOp.BITWISE_XOR ? x.xor(y) : x.or(y);
  }

  /**
   * Halving x and y is left to {@code shift}, so that a bit costs the same however long they are.
   */
  private static BigInteger bigIntBitwiseOp(
      Operations ops, BinaryOp op, BigInteger x, BigInteger y) {
    Steps s = BITWISE_OP.enter(ops, op, x, y).step("1").step("2").step("3");
    int length = Math.max(x.bitLength(), y.bitLength());
    ops.budget().spend((long) length * WORK_PER_TRACED_BIT);
    byte[] bits = new byte[length / Byte.SIZE + 1];
    int shift = s.step("4").gives(0);
    while (s.step("5").holds(shift < length)) {
      int xDigit = s.step("5.a").gives(bit(x, shift));
      int yDigit = s.step("5.b").gives(bit(y, shift));
      int digit;
      if (s.step("5.c").holds(op == BinaryOp.BITWISE_AND)) {
        digit = s.step("5.c.i").gives(binaryAnd(ops, xDigit, yDigit));
      } else if (s.step("5.d").holds(op == BinaryOp.BITWISE_OR)) {
        digit = s.step("5.d.i").gives(binaryOr(ops, xDigit, yDigit));
      } else {
        digit = s.step("5.e").step("5.e.i").step("5.e.ii").gives(binaryXor(ops, xDigit, yDigit));
      }
      bits[bits.length - 1 - shift / Byte.SIZE] |= (byte) (digit << (shift % Byte.SIZE));
      shift = s.step("5.f").gives(shift + 1);
      s.step("5.g").step("5.h");
    }
    int tmp;
    if (s.step("6").holds(op == BinaryOp.BITWISE_AND)) {
      tmp = s.step("6.a").gives(binaryAnd(ops, bit(x, shift), bit(y, shift)));
    } else if (s.step("7").holds(op == BinaryOp.BITWISE_OR)) {
      tmp = s.step("7.a").gives(binaryOr(ops, bit(x, shift), bit(y, shift)));
    } else {
      tmp = s.step("8").step("8.a").step("8.b").gives(binaryXor(ops, bit(x, shift), bit(y, shift)));
    }
    BigInteger result = new BigInteger(1, bits);
    if (s.step("9").holds(tmp != 0)) {
      result = s.step("9.a").gives(result.subtract(BigInteger.ONE.shiftLeft(shift)));
      s.step("9.b");
    }
    return s.step("10").returns(result);
  }

  private static int binaryAnd(Operations ops, int x, int y) {
    Steps s = BINARY_AND.enter(ops, x, y);
    return s.step("1").holds(x == 1 && y == 1) ? s.returns(1) : s.step("2").returns(0);
  }

  private static int binaryOr(Operations ops, int x, int y) {
    Steps s = BINARY_OR.enter(ops, x, y);
    return s.step("1").holds(x == 1 || y == 1) ? s.returns(1) : s.step("2").returns(0);
  }

  private static int binaryXor(Operations ops, int x, int y) {
    Steps s = BINARY_XOR.enter(ops, x, y);
    if (s.step("1").holds(x == 1 && y == 0) || s.step("2").holds(x == 0 && y == 1)) {
      return s.returns(1);
    }
    return s.step("3").returns(0);
  }

  private static int bit(BigInteger integer, int place) {
    return integer.testBit(place) ? 1 : 0;
  }
}
