package dev.esops.es2025;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.DecimalDigits;
import dev.esops.common.algorithm.Strings;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.math.BigInteger;

/** 7.1.4.1.1, 6.1.6.1.20 and 6.1.6.2.21: between numeric values and their decimal text. */
final class NumericText {
  static final Topic TOPIC = Text.newTopic();

  /** Printing divides again and again, which costs about this many multiplications. */
  private static final int PRINTING_COST = 4;

  private static final Clause STRING_TO_NUMBER =
      TOPIC
          .at("7.1.4.1.1", "stringtonumber")
          .declare(
              "StringToNumber",
              "str",
              """
      1  ~ read {str} as a numeral, passing over spaces around it
      2  if {str} is not a numeral: the answer is NaN
      3  {str} reads as {result}
      """);

  private static final Clause NUMBER_TO_STRING =
      Text.numeric(
          TOPIC,
          "6.1.6.1.20",
          "Number::toString",
          "x, radix",
          """
      1       if {x} is NaN: write "NaN"
      2       if {x} is a zero of either sign: write "0"
      3       if {x} is negative: write a minus sign and then the rest
      4       if {x} is infinite: write "Infinity"
      5       ~ digits = find the fewest digits that single out {x}
      6       ~ if {x} is at least 0.000001 and below 1e21: it needs no exponent
      6.a     ~ if it is a whole number
      6.a.i   write the whole number in full, as {result}
      6.b     ~ if it is above 1
      6.b.i   write the digits with the point among them, as {result}
      6.c     ~ it is below 1
      6.c.i   ~ no digit comes before the point
      6.c.ii  write it with leading zeros, as {result}
      7       {x} is very large or very small, so it is written with an exponent
      8       ~ the base is ten
      9       ~ if it is very small
      9.a     ~ the exponent has a minus sign
      10      ~ it is very large
      10.a    ~ the exponent has a plus sign
      11      ~ if there is just one digit
      11.a    write that digit and the exponent, as {result}
      12      write one digit, the point, the others and the exponent, as {result}
      """);

  private static final Clause BIGINT_TO_STRING =
      Text.numeric(
          TOPIC,
          "6.1.6.2.21",
          "BigInt::toString",
          "x, radix",
          """
      1  if {x} is negative: write a minus sign and then the rest
      2  write the digits, with no n after them, as {result}
      """);

  private NumericText() {}

  static double stringToNumber(Operations ops, JsValue str) {
    Steps s = STRING_TO_NUMBER.enter(ops, str).step("1");
    // No numeral spells NaN, so NaN stands for the list of errors.
    double literal = Strings.toNumber(ops, str);
    if (s.step("2").holds(Double.isNaN(literal))) {
      return s.returns(Double.NaN);
    }
    return s.step("3").returns(literal);
  }

  static String numberToString(Operations ops, double x) {
    Steps s = NUMBER_TO_STRING.enter(ops, x, 10);
    if (s.step("1").holds(Double.isNaN(x))) {
      return s.returns("NaN");
    }
    if (s.step("2").holds(x == 0)) {
      return s.returns("0");
    }
    if (s.step("3").holds(x < 0)) {
      return s.returns("-".concat(numberToString(ops, -x)));
    }
    if (s.step("4").holds(Double.isInfinite(x))) {
      return s.returns("Infinity");
    }
    DecimalDigits digits = s.step("5").gives(DecimalDigits.of(x));
    int n = digits.n();
    if (s.step("6").holds(-5 <= n && n <= 21)) {
      if (s.step("6.a").holds(n >= digits.k())) {
        return s.step("6.a.i").returns(digits.withTrailingZeros());
      }
      if (s.step("6.b").holds(n > 0)) {
        return s.step("6.b.i").returns(digits.withPoint());
      }
      return s.step("6.c").step("6.c.i").step("6.c.ii").returns(digits.withLeadingZeros());
    }
    if (s.step("7").step("8").step("9").holds(n < 0)) {
      s.step("9.a");
    } else {
      s.step("10").step("10.a");
    }
    if (s.step("11").holds(digits.k() == 1)) {
      return s.step("11.a").returns(digits.withExponent());
    }
    return s.step("12").returns(digits.withExponent());
  }

  static String bigIntToString(Operations ops, BigInteger x) {
    Steps s = BIGINT_TO_STRING.enter(ops, x, 10);
    if (s.step("1").holds(x.signum() < 0)) {
      return s.returns("-".concat(bigIntToString(ops, x.negate())));
    }
    s.step("2");
    long bits = x.bitLength();
    ops.budget().allocateString((long) (bits * Math.log10(2)) + 1);
    BigInts.spendProduct(ops, bits * PRINTING_COST, bits);
    return s.returns(x.toString());
  }
}
