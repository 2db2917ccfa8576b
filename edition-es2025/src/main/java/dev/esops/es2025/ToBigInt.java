package dev.esops.es2025;

import dev.esops.ErrorType;
import dev.esops.Hint;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Budget;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.math.BigInteger;

/** 7.1.13 to 7.1.16: the conversions to a BigInt. */
final class ToBigInt {
  static final Topic TOPIC = Text.newTopic();

  private static final BigInteger LOW_64_BITS =
      BigInteger.ONE.shiftLeft(Long.SIZE).subtract(BigInteger.ONE);

  private static final Clause TO_BIGINT =
      TOPIC
          .at("7.1.13", "tobigint")
          .declare(
              Operation.TO_BIGINT,
              "argument",
              """
      1  prim = turn {argument} into a primitive
      2  convert {prim} by its type; only a BigInt, boolean or string of digits will do
      """);

  private static final Clause STRING_TO_BIGINT =
      TOPIC
          .at("7.1.14", "stringtobigint")
          .declare(
              Operation.STRING_TO_BIGINT,
              "str",
              """
      1  ~ read {str} as an integer, passing over spaces around it
      2  if {str} does not spell an integer: the answer is undefined
      3  ~ mv = take the value of the digits
      4  ~ that is an integer
      5  {str} reads as {result}
      """);

  private static final String WRAPPING =
      """
      1  n = turn {argument} into a BigInt
      2  int64bit = keep the lowest 64 bits of {n}
      """;

  private static final Clause TO_BIGINT64 =
      TOPIC
          .at("7.1.15", "tobigint64")
          .declare(
              Operation.TO_BIGINT64,
              "argument",
              WRAPPING + "3  read the top bit of {int64bit} as a sign, giving {result}");

  private static final Clause TO_BIGUINT64 =
      TOPIC
          .at("7.1.16", "tobiguint64")
          .declare(Operation.TO_BIGUINT64, "argument", WRAPPING + "3  ~ the answer is {result}");

  private ToBigInt() {}

  static BigInteger toBigInt(Operations ops, JsValue argument) {
    Steps s = TO_BIGINT.enter(ops, argument);
    JsValue prim = s.step("1").gives(ops.toPrimitive(argument, Hint.NUMBER));
    s.step("2");
    return s.returns(
        switch (prim.type()) {
          case BOOLEAN -> prim.equals(JsValue.TRUE) ? BigInteger.ONE : BigInteger.ZERO;
          case BIGINT -> BigInts.integerOf(prim);
          case STRING -> stringRow(ops, (JsString) prim);
          default -> throw Errors.cannotConvert(ops, prim, "a BigInt");
        });
  }

  private static BigInteger stringRow(Operations ops, JsString prim) {
    JsValue n = ops.stringToBigInt(prim.value());
    if (n.isUndefined()) {
      throw ops.error(
          ErrorType.SYNTAX,
          "Cannot convert " + Printing.brief(prim) + " to a BigInt: it does not spell an integer");
    }
    return BigInts.integerOf(n);
  }

  static JsValue stringToBigInt(Operations ops, String str) {
    Steps s = STRING_TO_BIGINT.enter(ops, str).step("1");
    ops.budget().spend(str.length() / Budget.DIGITS_PER_WORK);
    BigInteger mv = NumericGrammar.BINARY_AND_OCTAL.parseInteger(str, ops.budget());
    s.step("2").holds(mv == null);
    if (mv == null) {
      return s.returns(JsValue.UNDEFINED);
    }
    s.step("3").gives(mv);
    return s.step("4").step("5").returns(JsValue.bigInt(mv));
  }

  static BigInteger toBigInt64(Operations ops, JsValue argument) {
    Steps s = TO_BIGINT64.enter(ops, argument);
    BigInteger n = s.step("1").gives(ops.toBigInt(argument));
    BigInteger int64bit = s.step("2").gives(lowBits(ops, n));
    return s.step("3").returns(BigInteger.valueOf(int64bit.longValue()));
  }

  static BigInteger toBigUint64(Operations ops, JsValue argument) {
    Steps s = TO_BIGUINT64.enter(ops, argument);
    BigInteger n = s.step("1").gives(ops.toBigInt(argument));
    BigInteger int64bit = s.step("2").gives(lowBits(ops, n));
    return s.step("3").returns(int64bit);
  }

  private static BigInteger lowBits(Operations ops, BigInteger n) {
    BigInts.reserve(ops, Long.SIZE);
    return BigInteger.valueOf(n.longValue()).and(LOW_64_BITS);
  }
}
