package dev.esops.es2025;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Types;
import dev.esops.common.algorithm.Wording;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.math.BigInteger;

/** 13.15.3 and 13.15.4: the one algorithm behind arithmetic, concatenation, shifts and bits. */
final class StringOrNumeric {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause APPLY =
      TOPIC
          .at("13.15.3", "applystringornumericbinaryoperator")
          .declare(
              "ApplyStringOrNumericBinaryOperator",
              "lVal, opText, rVal",
              """
      1        ~ if the operator is +
      1.a      lPrim = turn {lVal} into a primitive
      1.b      rPrim = turn {rVal} into a primitive
      1.c      if at least one of {lPrim} and {rPrim} is a string: + joins text
      1.c.i    lStr = turn {lPrim} into a string
      1.c.ii   rStr = turn {rPrim} into a string
      1.c.iii  join {lStr} and {rStr}
      1.d      ~ lVal = go on with the left primitive
      1.e      ~ rVal = go on with the right primitive
      2        ~ from here on it is arithmetic
      3        lNum = turn {lVal} into a number or BigInt
      4        rNum = turn {rVal} into a number or BigInt
      5        if one of {lNum} and {rNum} is a BigInt and the other a number: throw a TypeError
      6        ~ if both are BigInts
      6.a      if the operator is **: raise one BigInt to the power of the other
      6.b      if the operator is /: divide the BigInts
      6.c      if the operator is %: take the remainder of the BigInts
      6.d      if the operator is >>>: try it on the BigInts
      6.e      ~ choose the BigInt operation for {opText}
      7        ~ they are not BigInts
      7.a      ~ both are numbers
      7.b      ~ choose the Number operation for {opText}
      8        apply {opText} to {lNum} and {rNum}
      """);

  private static final Clause EVALUATE =
      TOPIC
          .at("13.15.4", "evaluatestringornumericbinaryexpression")
          .declare(
              "EvaluateStringOrNumericBinaryExpression",
              "lval, rval",
              Wording.BOTH_OPERANDS + "5  apply {opText} to {lval} and {rval}");

  private StringOrNumeric() {}

  /**
   * The operands' values also become the arguments of {@code operator}, the call above this one.
   */
  static JsValue evaluate(
      Operations ops, Steps operator, Operand leftOperand, BinaryOp opText, Operand rightOperand) {
    Steps s = EVALUATE.enter(ops);
    JsValue lVal = operator.argument(leftOperand.read(ops, s, "1", "2"));
    JsValue rVal = operator.argument(rightOperand.read(ops, s, "3", "4"));
    return s.step("5").returns(apply(ops, lVal, s.bind("opText", opText), rVal));
  }

  static JsValue apply(Operations ops, JsValue left, BinaryOp opText, JsValue right) {
    Steps s = APPLY.enter(ops, left, opText, right);
    JsValue lVal = left;
    JsValue rVal = right;
    if (s.step("1").holds(opText == BinaryOp.ADD)) {
      JsValue lPrim = s.step("1.a").gives(ops.toPrimitive(lVal));
      JsValue rPrim = s.step("1.b").gives(ops.toPrimitive(rVal));
      if (s.step("1.c").holds(lPrim.isString() || rPrim.isString())) {
        JsString lStr = s.step("1.c.i").gives(ops.toJsString(lPrim));
        JsString rStr = s.step("1.c.ii").gives(ops.toJsString(rPrim));
        return s.step("1.c.iii").returns(lStr.concat(ops, rStr));
      }
      lVal = s.step("1.d").gives(lPrim);
      rVal = s.step("1.e").gives(rPrim);
    }
    JsValue lNum = s.step("2").step("3").gives(ops.toNumeric(lVal));
    JsValue rNum = s.step("4").gives(ops.toNumeric(rVal));
    if (s.step("5").holds(!Types.haveOneType(ops, lNum, rNum))) {
      throw Errors.mixedTypes(ops, lNum, opText, rNum);
    }
    if (s.step("6").holds(lNum.isBigInt())) {
      if (s.step("6.a").holds(opText == BinaryOp.EXPONENTIATE)
          || s.step("6.b").holds(opText == BinaryOp.DIVIDE)
          || s.step("6.c").holds(opText == BinaryOp.REMAINDER)
          || s.step("6.d").holds(opText == BinaryOp.UNSIGNED_RIGHT_SHIFT)) {
        return s.returns(byType(ops, opText, lNum, rNum));
      }
      s.step("6.e");
    } else {
      s.step("7").step("7.a").step("7.b");
    }
    return s.step("8").returns(byType(ops, opText, lNum, rNum));
  }

  /** An edition that has only borrowed the operator has no numeric types of its own to ask. */
  private static JsValue byType(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    return ops.edition().supports(JsType.BIGINT)
        ? ops.edition().provider().numeric(ops, op, x, y)
        : numeric(ops, op, x, y);
  }

  /** The operation of the operands' type, with none of the steps that choose it. */
  static JsValue numeric(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    if (x.isNumber()) {
      return JsValue.of(onNumbers(ops, op, NumberValues.numberOf(x), NumberValues.numberOf(y)));
    }
    return BigInts.result(ops, onBigInts(ops, op, BigInts.integerOf(x), BigInts.integerOf(y)));
  }

  /** The table of step 6.e, and what the steps before it do. */
  private static BigInteger onBigInts(Operations ops, BinaryOp op, BigInteger x, BigInteger y) {
    return switch (op) {
      case EXPONENTIATE -> BigIntArithmetic.exponentiate(ops, x, y);
      case DIVIDE -> BigIntArithmetic.divide(ops, x, y);
      case REMAINDER -> BigIntArithmetic.remainder(ops, x, y);
      case UNSIGNED_RIGHT_SHIFT -> throw BigIntBits.unsignedRightShift(ops, x, y);
      case MULTIPLY -> BigIntArithmetic.multiply(ops, x, y);
      case ADD -> BigIntArithmetic.add(ops, x, y);
      case SUBTRACT -> BigIntArithmetic.subtract(ops, x, y);
      case LEFT_SHIFT -> BigIntBits.leftShift(ops, x, y);
      case SIGNED_RIGHT_SHIFT -> BigIntBits.signedRightShift(ops, x, y);
      case BITWISE_AND, BITWISE_XOR, BITWISE_OR -> BigIntBits.bitwise(ops, op, x, y);
      default -> throw notNumeric(op);
    };
  }

  /** The table of step 7.b. */
  private static double onNumbers(Operations ops, BinaryOp op, double x, double y) {
    return switch (op) {
      case EXPONENTIATE -> NumberPower.exponentiate(ops, x, y);
      case MULTIPLY -> NumberArithmetic.multiply(ops, x, y);
      case DIVIDE -> NumberArithmetic.divide(ops, x, y);
      case REMAINDER -> NumberArithmetic.remainder(ops, x, y);
      case ADD -> NumberArithmetic.add(ops, x, y);
      case SUBTRACT -> NumberArithmetic.subtract(ops, x, y);
      case LEFT_SHIFT, SIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> NumberBits.shift(ops, op, x, y);
      case BITWISE_AND, BITWISE_XOR, BITWISE_OR -> NumberBits.bitwise(ops, op, x, y);
      default -> throw notNumeric(op);
    };
  }

  private static IllegalArgumentException notNumeric(BinaryOp op) {
    return new IllegalArgumentException(op.description() + " is not numeric");
  }
}
