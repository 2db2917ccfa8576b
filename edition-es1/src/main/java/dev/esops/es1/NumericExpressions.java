package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.common.older.NumericOperators;
import dev.esops.spi.Operand;
import dev.esops.trace.Steps;

/** 11.5 to 11.7 and 11.10: arithmetic, concatenation, shifts and the bitwise operators. */
@SuppressWarnings("LabelledBreakTarget") // Each label is the target of a jump in the text.
final class NumericExpressions {
  static final Topic TOPIC = GotoEdition.newTopic();

  static {
    declare("11.5", BinaryOp.MULTIPLY, BinaryOp.DIVIDE, BinaryOp.REMAINDER);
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
    declare("11.6.2", BinaryOp.SUBTRACT);
    declare("11.7.1", BinaryOp.LEFT_SHIFT);
    declare("11.7.2", BinaryOp.SIGNED_RIGHT_SHIFT);
    declare("11.7.3", BinaryOp.UNSIGNED_RIGHT_SHIFT);
    declare("11.10", BinaryOp.BITWISE_AND, BinaryOp.BITWISE_XOR, BinaryOp.BITWISE_OR);
  }

  private NumericExpressions() {}

  /** The steps that later editions kept, and then one more that only returns the result. */
  static JsValue numeric(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    JsValue value = NumericOperators.run(ops, s, op, left, right);
    return s.step(returnStep(op)).returns(value);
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

  private static void declare(String number, BinaryOp... operators) {
    for (BinaryOp op : operators) {
      TOPIC
          .at(number)
          .declare(
              op,
              NumericOperators.steps(op)
                  .concat(returnStep(op))
                  .concat("  ~ the answer is {value}"));
    }
  }

  private static String returnStep(BinaryOp op) {
    return switch (op) {
      case LEFT_SHIFT, SIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> "9";
      default -> "8";
    };
  }
}
