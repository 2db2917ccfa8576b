package dev.esops.es2025;

import dev.esops.BinaryOp;
import dev.esops.Operations;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 6.1.6.1.2, 6.1.6.1.9 to 6.1.6.1.11 and 6.1.6.1.16 to 6.1.6.1.19: the bits of numbers. */
final class NumberBits {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause BITWISE_NOT =
      Text.numeric(
          TOPIC,
          "6.1.6.1.2",
          "Number::bitwiseNOT",
          "x",
          """
      1  oldValue = turn {x} into a 32-bit integer
      2  flip every bit of {oldValue}, giving {result}
      """);

  private static final String SHIFT =
      """
      1  lnum = turn {x} into a 32-bit integer
      2  rnum = turn {y} into an unsigned 32-bit integer
      3  shiftCount = keep the lowest five bits of {rnum}
      4  $, giving {result}
      """;
  private static final Clause LEFT_SHIFT =
      declare("6.1.6.1.9", "Number::leftShift", BinaryOp.LEFT_SHIFT, SHIFT);
  private static final Clause SIGNED_RIGHT_SHIFT =
      declare("6.1.6.1.10", "Number::signedRightShift", BinaryOp.SIGNED_RIGHT_SHIFT, SHIFT);
  private static final Clause UNSIGNED_RIGHT_SHIFT =
      declare(
          "6.1.6.1.11",
          "Number::unsignedRightShift",
          BinaryOp.UNSIGNED_RIGHT_SHIFT,
          SHIFT.replace("a 32-bit", "an unsigned 32-bit"));

  private static final Clause BITWISE_OP =
      TOPIC
          .at("6.1.6.1.16", "numberbitwiseop")
          .declare(
              "NumberBitwiseOp",
              "op, x, y",
              """
      1    lNum = turn {x} into a 32-bit integer
      2    rNum = turn {y} into a 32-bit integer
      3    ~ take the bits of {lNum}
      4    ~ take the bits of {rNum}
      5    ~ if the operator is &
      5.a  bits = keep the bits that are set in both
      6    ~ if the operator is ^
      6.a  bits = keep the bits that are set in just one
      7    ~ it is neither of those
      7.a  ~ the operator is |
      7.b  bits = keep the bits that are set in either
      8    ~ read those bits as a signed number, {result}
      """);

  private static final String COMBINE = "1  combine {x} and {y} bit by bit";
  private static final Clause AND =
      declare("6.1.6.1.17", "Number::bitwiseAND", BinaryOp.BITWISE_AND, COMBINE);
  private static final Clause XOR =
      declare("6.1.6.1.18", "Number::bitwiseXOR", BinaryOp.BITWISE_XOR, COMBINE);
  private static final Clause OR =
      declare("6.1.6.1.19", "Number::bitwiseOR", BinaryOp.BITWISE_OR, COMBINE);

  private NumberBits() {}

  static double bitwiseNot(Operations ops, double x) {
    Steps s = BITWISE_NOT.enter(ops, x);
    int oldValue = s.step("1").gives(ops.toInt32(x));
    return s.step("2").returns(~oldValue);
  }

  static double shift(Operations ops, BinaryOp op, double x, double y) {
    Clause clause =
        switch (op) {
          case LEFT_SHIFT -> LEFT_SHIFT;
          case SIGNED_RIGHT_SHIFT -> SIGNED_RIGHT_SHIFT;
          default -> UNSIGNED_RIGHT_SHIFT;
        };
    Steps s = clause.enter(ops, x, y);
    long lNum =
        s.step("1").gives(op == BinaryOp.UNSIGNED_RIGHT_SHIFT ? ops.toUint32(x) : ops.toInt32(x));
    long rNum = s.step("2").gives(ops.toUint32(y));
    int shiftCount = s.step("3").gives((int) (rNum % Integer.SIZE));
    return s.step("4").returns(NumberValues.bitwise(op, lNum, shiftCount));
  }

  static double bitwise(Operations ops, BinaryOp op, double x, double y) {
    Clause clause = op == BinaryOp.BITWISE_AND ? AND : op == BinaryOp.BITWISE_XOR ? XOR : OR;
    return clause.enter(ops, x, y).step("1").returns(numberBitwiseOp(ops, op, x, y));
  }

  private static double numberBitwiseOp(Operations ops, BinaryOp op, double x, double y) {
    Steps s = BITWISE_OP.enter(ops, op, x, y);
    int lNum = s.step("1").gives(ops.toInt32(x));
    int rNum = s.step("2").gives(ops.toInt32(y));
    s.step("3").step("4");
    int result;
    if (s.step("5").holds(op == BinaryOp.BITWISE_AND)) {
      result = s.step("5.a").gives(lNum & rNum);
    } else if (s.step("6").holds(op == BinaryOp.BITWISE_XOR)) {
      result = s.step("6.a").gives(lNum ^ rNum);
    } else {
      result = s.step("7").step("7.a").step("7.b").gives(lNum | rNum);
    }
    return s.step("8").returns(result);
  }

  private static Clause declare(String number, String name, BinaryOp op, String steps) {
    return Text.numeric(TOPIC, number, name, "x, y", Wording.forOperator(op, steps));
  }
}
