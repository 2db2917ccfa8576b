package dev.esops.all.es2021;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.spi.Operand;
import dev.esops.trace.Steps;
import java.util.List;

/** 12.6 to 12.9 and 12.12 of ES2020: arithmetic, concatenation, shifts and bits. */
final class FormerOperators {
  static final Topic TOPIC = Texts.newTopic(11);

  private static final String NUMERIC =
      Wording.BOTH_OPERANDS
          + """
      5  lnum = turn {lval} into a number or BigInt
      6  rnum = turn {rval} into a number or BigInt
      7  if one of {lnum} and {rnum} is a BigInt and the other a number: throw a TypeError
      """;
  private static final String TYPED = NUMERIC + "8  ~ take their type\n";

  static {
    at("12.6.3", "exp-operator").declare(BinaryOp.EXPONENTIATE, NUMERIC + "8  $");
    for (BinaryOp op : List.of(BinaryOp.MULTIPLY, BinaryOp.DIVIDE, BinaryOp.REMAINDER)) {
      at("12.7.3", "multiplicative-operators")
          .declare(
              op,
              TYPED
                  + """
      9     if the operator is *: multiply {lnum} by {rnum}
      10    if the operator is /: divide {lnum} by {rnum}
      11    ~ it is neither of those
      11.a  ~ the operator is %
      11.b  take what is left over when {lnum} is divided by {rnum}
      """);
    }
    at("12.8.3.1", "addition-operator-plus")
        .declare(
            BinaryOp.ADD,
            Wording.CONCATENATION
                + """
      8    lnum = turn {lprim} into a number or BigInt
      9    rnum = turn {rprim} into a number or BigInt
      10   if one of {lnum} and {rnum} is a BigInt and the other a number: throw a TypeError
      11   ~ take their type
      12   $
      """);
    at("12.8.4.1", "subtraction-operator-minus").declare(BinaryOp.SUBTRACT, TYPED + "9  $");
    String shift = TYPED + "9  apply @ to {lnum} and {rnum}";
    at("12.9.3.1", "left-shift-operator").declare(BinaryOp.LEFT_SHIFT, shift);
    at("12.9.4.1", "signed-right-shift-operator").declare(BinaryOp.SIGNED_RIGHT_SHIFT, shift);
    at("12.9.5.1", "unsigned-right-shift-operator").declare(BinaryOp.UNSIGNED_RIGHT_SHIFT, shift);
    for (BinaryOp op : List.of(BinaryOp.BITWISE_AND, BinaryOp.BITWISE_XOR, BinaryOp.BITWISE_OR)) {
      at("12.12.3", "binary-bitwise-operators")
          .declare(
              op,
              TYPED
                  + """
      9     if the operator is &: keep the bits that are set in both {lnum} and {rnum}
      10    if the operator is |: keep the bits that are set in either {lnum} or {rnum}
      11    ~ it is neither of those
      11.a  ~ the operator is ^
      11.b  keep the bits that are set in just one of {lnum} and {rnum}
      """);
    }
  }

  private FormerOperators() {}

  static boolean defines(BinaryOp op) {
    return switch (op) {
      case EXPONENTIATE,
          MULTIPLY,
          DIVIDE,
          REMAINDER,
          ADD,
          SUBTRACT,
          LEFT_SHIFT,
          SIGNED_RIGHT_SHIFT,
          UNSIGNED_RIGHT_SHIFT,
          BITWISE_AND,
          BITWISE_XOR,
          BITWISE_OR ->
          true;
      default -> false;
    };
  }

  static JsValue evaluate(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    if (op == BinaryOp.ADD) {
      return s.returns(add(ops, s, lval, rval));
    }
    JsValue lnum = s.step("5").gives(ops.toNumeric(lval));
    JsValue rnum = s.step("6").gives(ops.toNumeric(rval));
    if (s.step("7").holds(lnum.type() != rnum.type())) {
      throw Errors.mixedTypes(ops, lnum, op, rnum);
    }
    s.step("8");
    switch (op) {
      case EXPONENTIATE -> {}
      case MULTIPLY, DIVIDE, REMAINDER -> choose(s, op, BinaryOp.MULTIPLY, BinaryOp.DIVIDE);
      case BITWISE_AND, BITWISE_OR, BITWISE_XOR ->
          choose(s, op, BinaryOp.BITWISE_AND, BinaryOp.BITWISE_OR);
      default -> s.step("9");
    }
    return s.returns(ops.edition().provider().numeric(ops, op, lnum, rnum));
  }

  private static JsValue add(Operations ops, Steps s, JsValue lval, JsValue rval) {
    JsValue lprim = s.step("5").gives(ops.toPrimitive(lval));
    JsValue rprim = s.step("6").gives(ops.toPrimitive(rval));
    if (s.step("7").holds(lprim.isString() || rprim.isString())) {
      JsString lstr = s.step("7.a").gives(ops.toJsString(lprim));
      JsString rstr = s.step("7.b").gives(ops.toJsString(rprim));
      s.step("7.c");
      return lstr.concat(ops, rstr);
    }
    JsValue lnum = s.step("8").gives(ops.toNumeric(lprim));
    JsValue rnum = s.step("9").gives(ops.toNumeric(rprim));
    if (s.step("10").holds(lnum.type() != rnum.type())) {
      throw Errors.mixedTypes(ops, lnum, BinaryOp.ADD, rnum);
    }
    s.step("11").step("12");
    return ops.edition().provider().numeric(ops, BinaryOp.ADD, lnum, rnum);
  }

  /** Goes to the step for {@code op}, in an algorithm that serves three operators. */
  private static void choose(Steps s, BinaryOp op, BinaryOp first, BinaryOp second) {
    if (!s.step("9").holds(op == first) && !s.step("10").holds(op == second)) {
      s.step("11").step("11.a").step("11.b");
    }
  }

  private static Place at(String number, String expression) {
    return TOPIC.at(number, Texts.evaluationOf(expression));
  }
}
