package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Operand;
import dev.esops.trace.Steps;
import java.util.List;

/** The binary operators that turn both operands into numbers, in an edition without BigInt. */
public final class NumericOperators {
  private NumericOperators() {}

  /** Declares {@link #arithmetic} for each of these operators. */
  public static void declareArithmetic(Place at, BinaryOp... operators) {
    for (BinaryOp op : operators) {
      at.declare(
          op,
          Wording.BOTH_OPERANDS
              + """
          5  lnum = turn {lval} into a number
          6  rnum = turn {rval} into a number
          7  $, giving {result}
          """);
    }
  }

  /** {@code **}, {@code *}, {@code /}, {@code %} or {@code -}. */
  public static JsValue arithmetic(
      Topic topic, Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = topic.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    double lnum = s.step("5").gives(ops.toNumber(lval));
    double rnum = s.step("6").gives(ops.toNumber(rval));
    return s.step("7").returns(JsValue.of(Numbers.arithmetic(op, lnum, rnum)));
  }

  /** Declares {@link #shift}. */
  public static void declareShift(Place at, BinaryOp op) {
    at.declare(
        op,
        (Wording.BOTH_OPERANDS
                + """
        5  lnum = turn {lval} into # 32-bit integer
        6  rnum = turn {rval} into an unsigned 32-bit integer
        7  shiftCount = keep the lowest five bits of {rnum}
        8  $, giving {result}
        """)
            .replace("#", op == BinaryOp.UNSIGNED_RIGHT_SHIFT ? "an unsigned" : "a"));
  }

  /** {@code <<}, {@code >>} or {@code >>>}. */
  public static JsValue shift(
      Topic topic, Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = topic.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    long lnum =
        s.step("5")
            .gives(op == BinaryOp.UNSIGNED_RIGHT_SHIFT ? ops.toUint32(lval) : ops.toInt32(lval));
    long rnum = s.step("6").gives(ops.toUint32(rval));
    int shiftCount = s.step("7").gives((int) rnum & 0x1F);
    return s.step("8").returns(JsValue.of(Numbers.bitwise(op, lnum, shiftCount)));
  }

  /** Declares {@link #bitwise} for all three operators. */
  public static void declareBitwise(Place at) {
    for (BinaryOp op : List.of(BinaryOp.BITWISE_AND, BinaryOp.BITWISE_XOR, BinaryOp.BITWISE_OR)) {
      at.declare(
          op,
          Wording.BOTH_OPERANDS
              + """
          5  lnum = turn {lval} into a 32-bit integer
          6  rnum = turn {rval} into a 32-bit integer
          7  $, giving {result}
          """);
    }
  }

  /** {@code &}, {@code ^} or {@code |}. */
  public static JsValue bitwise(
      Topic topic, Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = topic.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    int lnum = s.step("5").gives(ops.toInt32(lval));
    int rnum = s.step("6").gives(ops.toInt32(rval));
    return s.step("7").returns(JsValue.of(Numbers.bitwise(op, lnum, rnum)));
  }
}
