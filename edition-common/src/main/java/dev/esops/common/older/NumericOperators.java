package dev.esops.common.older;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.spi.Operand;
import dev.esops.trace.Steps;

/**
 * The operators that turn both operands into numbers, in an edition without BigInt: arithmetic but
 * for {@code +}, the shifts, and the bitwise operators.
 */
public final class NumericOperators {
  private static final String ARITHMETIC =
      Wording.BOTH_OPERANDS
          + """
      5  lnum = turn {lval} into a number
      6  rnum = turn {rval} into a number
      7  value = $
      """;

  private static final String SHIFT =
      Wording.BOTH_OPERANDS
          + """
      5  lnum = turn {lval} into a 32-bit integer
      6  rnum = turn {rval} into an unsigned 32-bit integer
      7  shiftCount = keep the lowest five bits of {rnum}
      8  value = $
      """;

  private NumericOperators() {}

  /** Declares {@link #evaluate} for each of these operators. */
  public static void declare(Place at, BinaryOp... operators) {
    for (BinaryOp op : operators) {
      at.declare(op, steps(op));
    }
  }

  /** The steps that {@link #run} passes through. The last sets {@code value}. */
  public static String steps(BinaryOp op) {
    return switch (op) {
      case LEFT_SHIFT, SIGNED_RIGHT_SHIFT -> SHIFT;
      case UNSIGNED_RIGHT_SHIFT -> SHIFT.replace("a 32-bit", "an unsigned 32-bit");
      case BITWISE_AND, BITWISE_XOR, BITWISE_OR ->
          ARITHMETIC.replace("a number", "a 32-bit integer");
      default -> ARITHMETIC;
    };
  }

  /** Runs an operator that was declared in {@code topic}. */
  public static JsValue evaluate(
      Topic topic, Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = topic.clauseOf(op).enter(ops);
    return s.returns(run(ops, s, op, left, right));
  }

  /** Runs {@link #steps}, and leaves the caller to end the call. */
  public static JsValue run(Operations ops, Steps s, BinaryOp op, Operand left, Operand right) {
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    return JsValue.of(
        switch (op) {
          case LEFT_SHIFT, SIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT ->
              shift(ops, s, op, lval, rval);
          case BITWISE_AND, BITWISE_XOR, BITWISE_OR -> bitwise(ops, s, op, lval, rval);
          default -> arithmetic(ops, s, op, lval, rval);
        });
  }

  private static double arithmetic(
      Operations ops, Steps s, BinaryOp op, JsValue lval, JsValue rval) {
    double lnum = s.step("5").gives(ops.toNumber(lval));
    double rnum = s.step("6").gives(ops.toNumber(rval));
    return s.step("7").gives(NumberValues.arithmetic(op, lnum, rnum));
  }

  private static double shift(Operations ops, Steps s, BinaryOp op, JsValue lval, JsValue rval) {
    long lnum =
        s.step("5")
            .gives(op == BinaryOp.UNSIGNED_RIGHT_SHIFT ? ops.toUint32(lval) : ops.toInt32(lval));
    long rnum = s.step("6").gives(ops.toUint32(rval));
    int shiftCount = s.step("7").gives((int) rnum & 0x1F);
    return s.step("8").gives(NumberValues.bitwise(op, lnum, shiftCount));
  }

  private static double bitwise(Operations ops, Steps s, BinaryOp op, JsValue lval, JsValue rval) {
    int lnum = s.step("5").gives(ops.toInt32(lval));
    int rnum = s.step("6").gives(ops.toInt32(rval));
    return s.step("7").gives(NumberValues.bitwise(op, lnum, rnum));
  }
}
