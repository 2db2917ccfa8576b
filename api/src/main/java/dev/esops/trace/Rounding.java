package dev.esops.trace;

import dev.esops.JsValue;
import dev.esops.internal.StoredDigits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The reasons why a number is not the one that decimal arithmetic would give. */
final class Rounding {
  private static final MathContext QUOTIENT = new MathContext(60);

  /** A literal that was cut, or has a larger exponent, is not looked into. */
  private static final Pattern DECIMAL =
      Pattern.compile("(?=\\.?\\d)\\d*\\.?\\d*([eE][-+]?\\d{1,4})?");

  private static final Map<String, String> RESULTS =
      Map.of("+", "sum", "-", "difference", "*", "product", "/", "quotient", "%", "remainder");

  private Rounding() {}

  static void ofLiteral(Choice choice, Term term, double stored) {
    Phrase written = term.written();
    String digits = written.text().replace("_", "");
    if (digits.matches("0[0-7]+")) {
      if (stored >= 8) {
        choice.rule(
            term,
            term.call,
            "A leading 0 makes {} an octal (base 8) number, which is {}.",
            written,
            stored);
      }
    } else if (digits.matches("0\\d+")) {
      choice.rule(
          term,
          term.call,
          "{} has a digit that octal lacks, so in spite of its leading 0 it is the decimal {}.",
          written,
          stored);
    } else if (Double.isInfinite(stored)) {
      choice.rule(
          term,
          term.call,
          "{} is beyond the largest number, about 1.8e308, so it is stored as Infinity.",
          written);
    } else if (isLost(digits, stored)) {
      choice.add(
          term,
          term.call,
          Reason.Weight.CAUSE,
          stored == 0
              ? "{} is nearer to zero than any other number, so it is stored as {}."
              : "A number holds only about 16 digits, so {} is stored as the nearest that fits, {}.",
          written,
          stored);
    }
  }

  /** Says nothing if the result prints as decimal arithmetic on the printed operands would. */
  static void ofArithmetic(Choice choice, Term term, String symbol, double x, double y, double r) {
    BigDecimal expected = exactly(symbol, StoredDigits.printed(x), StoredDigits.printed(y));
    BigDecimal exact = exactly(symbol, new BigDecimal(x), new BigDecimal(y));
    // A dialect may have arithmetic of its own.
    if (expected == null
        || exact == null
        || exact.doubleValue() != r
        || expected.compareTo(StoredDigits.printed(r)) == 0) {
      return;
    }
    List<String> inexact =
        DoubleStream.of(x, y)
            .distinct()
            .filter(operand -> !StoredDigits.isAsPrinted(operand))
            .mapToObj(operand -> JsValue.of(operand) + " is really " + StoredDigits.of(operand))
            .toList();
    boolean operandsMatter = !inexact.isEmpty() && expected.doubleValue() != r;
    if (operandsMatter) {
      choice.rule(
          term,
          term.call,
          "{} because numbers are stored in binary.",
          Phrase.joining(inexact, " and "));
    }
    if (exact.compareTo(new BigDecimal(r)) != 0) {
      // Nobody is surprised that a third has to stop somewhere.
      boolean endless = symbol.equals("/") && !operandsMatter;
      choice.add(
          term,
          term.call,
          endless ? Reason.Weight.ASIDE : Reason.Weight.RULE,
          "The exact "
              + RESULTS.get(symbol)
              + ", {}, does not fit in a number, so it is rounded to {}.",
          new Phrase(StoredDigits.of(exact)),
          r);
    }
  }

  private static boolean isLost(String literal, double stored) {
    if (literal.matches("0[xX]\\p{XDigit}+")) {
      return !new BigInteger(literal.substring(2), 16)
          .equals(new BigDecimal(stored).toBigInteger());
    }
    return DECIMAL.matcher(literal).matches()
        && new BigDecimal(literal).compareTo(StoredDigits.printed(stored)) != 0;
  }

  private static @Nullable BigDecimal exactly(String symbol, BigDecimal x, BigDecimal y) {
    return switch (symbol) {
      case "+" -> x.add(y);
      case "-" -> x.subtract(y);
      case "*" -> x.multiply(y);
      case "/" -> y.signum() == 0 ? null : x.divide(y, QUOTIENT);
      case "%" -> y.signum() == 0 ? null : x.remainder(y);
      default -> null;
    };
  }
}
