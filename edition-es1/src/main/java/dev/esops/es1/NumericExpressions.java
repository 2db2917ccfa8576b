package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Numbers;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.spi.Operand;
import dev.esops.trace.Steps;
import java.util.List;

/** 11.5 to 11.7 and 11.10: arithmetic, concatenation, shifts and the bitwise operators. */
final class NumericExpressions {
  static final Topic TOPIC = GotoEdition.newTopic();

  private static final String ARITHMETIC =
      Wording.BOTH_OPERANDS
          + """
      5  lnum = turn {lval} into a number
      6  rnum = turn {rval} into a number
      7  value = $
      8  ~ the answer is {value}
      """;

  private static final String SHIFT =
      Wording.BOTH_OPERANDS
          + """
      5  lnum = turn {lval} into a 32-bit integer
      6  rnum = turn {rval} into an unsigned 32-bit integer
      7  shiftCount = keep the lowest five bits of {rnum}
      8  value = $
      9  ~ the answer is {value}
      """;

  static {
    for (BinaryOp op : List.of(BinaryOp.MULTIPLY, BinaryOp.DIVIDE, BinaryOp.REMAINDER)) {
      TOPIC.at("11.5").declare(op, ARITHMETIC);
    }
    TOPIC
        .at("11.6.1")
        .declare(
            BinaryOp.ADD,
            Wording.BOTH_OPERANDS
                + """
        5   lprim = turn {lval} into a primitive
        6   rprim = turn {rval} into a primitive
        7   if at least one of {lprim} and {rprim} is a string: go to step 12
        8   lnum = neither is a string, so turn {lprim} into a number
        9   rnum = turn {rprim} into a number
        10  sum = $
        11  ~ the answer is {sum}
        12  lstr = turn {lprim} into a string
        13  rstr = turn {rprim} into a string
        14  joined = join {lstr} and {rstr}
        15  ~ the answer is {joined}
        """);
    TOPIC.at("11.6.2").declare(BinaryOp.SUBTRACT, ARITHMETIC);
    TOPIC.at("11.7.1").declare(BinaryOp.LEFT_SHIFT, SHIFT);
    TOPIC.at("11.7.2").declare(BinaryOp.SIGNED_RIGHT_SHIFT, SHIFT);
    TOPIC
        .at("11.7.3")
        .declare(BinaryOp.UNSIGNED_RIGHT_SHIFT, SHIFT.replace("a 32-bit", "an unsigned 32-bit"));
    for (BinaryOp op : List.of(BinaryOp.BITWISE_AND, BinaryOp.BITWISE_XOR, BinaryOp.BITWISE_OR)) {
      TOPIC.at("11.10").declare(op, ARITHMETIC.replace("a number", "a 32-bit integer"));
    }
  }

  private NumericExpressions() {}

  static JsValue arithmetic(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    double lnum = s.step("5").gives(ops.toNumber(lval));
    double rnum = s.step("6").gives(ops.toNumber(rval));
    double value = s.step("7").gives(Numbers.arithmetic(op, lnum, rnum));
    return s.step("8").returns(JsValue.of(value));
  }

  static JsValue add(Operations ops, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(BinaryOp.ADD).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    JsValue lprim = s.step("5").gives(ops.toPrimitive(lval));
    JsValue rprim = s.step("6").gives(ops.toPrimitive(rval));
    step12:
    {
      if (s.step("7").holds(lprim.isString() || rprim.isString())) {
        break step12;
      }
      double lnum = s.step("8").gives(ops.toNumber(lprim));
      double rnum = s.step("9").gives(ops.toNumber(rprim));
      double sum = s.step("10").gives(lnum + rnum);
      return s.step("11").returns(JsValue.of(sum));
    }
    JsString lstr = s.step("12").gives(ops.toJsString(lprim));
    JsString rstr = s.step("13").gives(ops.toJsString(rprim));
    JsString joined = s.step("14").gives(lstr.concat(ops, rstr));
    return s.step("15").returns(joined);
  }

  static JsValue shift(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    long lnum =
        s.step("5")
            .gives(op == BinaryOp.UNSIGNED_RIGHT_SHIFT ? ops.toUint32(lval) : ops.toInt32(lval));
    long rnum = s.step("6").gives(ops.toUint32(rval));
    int shiftCount = s.step("7").gives((int) rnum & 0x1F);
    double value = s.step("8").gives(Numbers.bitwise(op, lnum, shiftCount));
    return s.step("9").returns(JsValue.of(value));
  }

  static JsValue bitwise(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    int lnum = s.step("5").gives(ops.toInt32(lval));
    int rnum = s.step("6").gives(ops.toInt32(rval));
    double value = s.step("7").gives(Numbers.bitwise(op, lnum, rnum));
    return s.step("8").returns(JsValue.of(value));
  }
}
