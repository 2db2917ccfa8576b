package dev.esops.intl.number;

import dev.esops.Hint;
import dev.esops.JsBigInt;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.NumericGrammar;
import dev.esops.common.number.NumberText;
import dev.esops.common.realm.BuiltinCall;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Values as ICU formats them: a {@code BigDecimal}, or a {@code Double} that stands for its
 * shortest digits. Making one pays for formatting it.
 */
final class Decimals {
  private static final int WORK_PER_NUMBER = 30;

  /** ICU divides a long number once for each of its digits. */
  private static final int DIGIT_PRODUCTS_PER_WORK = 32;

  private static final int BITS_PER_DIGIT = 3;

  private Decimals() {}

  /** ToIntlMathematicalValue. */
  static Number of(BuiltinCall in, JsValue value) {
    JsValue primitive = value.isObject() ? in.ops().toPrimitive(value, Hint.NUMBER) : value;
    if (primitive instanceof JsBigInt big) {
      spendOnDigits(in, big.value().bitLength() / BITS_PER_DIGIT);
      return new BigDecimal(big.value());
    }
    double x = in.toNumber(primitive);
    if (!(primitive instanceof JsString text) || x == 0 || !Double.isFinite(x)) {
      return of(in, x);
    }
    NumericGrammar grammar = in.catalogue().grammar();
    int start = grammar.start(text.value());
    String numeral = text.value().substring(start, grammar.end(text.value(), start));
    spendOnDigits(in, numeral.length() + (long) Math.abs(Math.log10(Math.abs(x))));
    BigInteger integer = grammar.parseInteger(numeral, in.budget());
    return integer != null ? new BigDecimal(integer) : new BigDecimal(numeral);
  }

  static Number of(BuiltinCall in, double x) {
    double size = Math.abs(x);
    if ((size >= 1e-6 && size < 1e15) || size == 0 || !Double.isFinite(size)) {
      in.budget().spend(WORK_PER_NUMBER);
      return x;
    }
    // ICU would ask Double.toString, whose digits are not always the shortest out here.
    BigDecimal shortest = new BigDecimal(NumberText.exponential(x));
    in.budget().spend(4L * WORK_PER_NUMBER + Math.abs(shortest.scale()));
    return shortest;
  }

  /** Whether it is below zero, or is -0. */
  static boolean isNegative(Number x) {
    return x instanceof BigDecimal exact
        ? exact.signum() < 0
        : Double.compare(x.doubleValue(), 0) < 0;
  }

  static boolean isNaN(Number x) {
    return x instanceof Double inexact && inexact.isNaN();
  }

  private static void spendOnDigits(BuiltinCall in, long digits) {
    in.budget().spend(WORK_PER_NUMBER + digits * (4 + digits / DIGIT_PRODUCTS_PER_WORK));
  }
}
