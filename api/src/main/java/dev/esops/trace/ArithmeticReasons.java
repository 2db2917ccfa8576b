package dev.esops.trace;

import dev.esops.BinaryOp;
import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The reasons of one arithmetic or bitwise operator. */
final class ArithmeticReasons {
  private static final Set<String> BITWISE = Set.of("~", "&", "|", "^", "<<", ">>", ">>>");

  private final Choice choice;
  private final Term term;
  private final String symbol;
  private final Phrase operator;
  private final List<Conversion> sides = new ArrayList<>();
  private final Snapshot result;

  ArithmeticReasons(Choice choice, Term term, String symbol) {
    this.choice = choice;
    this.term = term;
    this.symbol = symbol;
    this.operator = new Phrase(symbol);
    this.result = Objects.requireNonNull(term.value);
    for (int i = 0; i < term.inputs().size(); i++) {
      sides.add(Conversion.of(term, i));
    }
  }

  void add() {
    if (result.get().isString()) {
      joining();
      return;
    }
    if (sides.stream().anyMatch(Conversion::changed)) {
      rule(conversionRule() + ", so {}.", operator, Conversion.inWords(sides));
    }
    JsValue x = sides.get(0).to().get();
    JsValue y = sides.get(sides.size() - 1).to().get();
    if (x instanceof JsNumber a && y instanceof JsNumber b && result.get() instanceof JsNumber r) {
      if (BITWISE.contains(symbol)) {
        bits(a.value(), b.value(), r.value());
      } else if (sides.size() == 2) {
        numbers(a.value(), b.value(), r.value());
      }
    } else if (symbol.equals("/")
        && x instanceof JsBigInt a
        && y instanceof JsBigInt b
        && b.value().signum() != 0
        && a.value().bitLength() < Double.MAX_EXPONENT
        && a.value().remainder(b.value()).signum() != 0) {
      rule("A BigInt has no fraction, so {} / {} is cut to {}.", x, y, result);
    }
  }

  private String conversionRule() {
    if (BITWISE.contains(symbol)) {
      return "The {} operator works on whole numbers of 32 bits";
    }
    if (symbol.equals("+")) {
      return sides.size() == 1
          ? "A {} in front of a value makes it a number"
          : "When neither side is text, {} adds numbers";
    }
    return "The {} operator works only on numbers";
  }

  private void joining() {
    if (sides.size() != 2) {
      return;
    }
    List<Conversion> primitives = sides.stream().map(Conversion::toPrimitive).toList();
    if (primitives.stream().anyMatch(Conversion::changed)) {
      rule(
          "The + operator cannot work on an object as it is, so {}.",
          Conversion.inWords(primitives));
    }
    Snapshot x = primitives.get(0).to();
    Snapshot y = primitives.get(1).to();
    if (x.get().isString() != y.get().isString()) {
      Term left = term.operand(0);
      if (y.get().isString() && left != null && left.is(BinaryOp.ADD)) {
        rule(
            "A row of + is worked out from the left, so {} is added first, giving {}.",
            left.written(),
            x);
      }
      rule(
          "{} is text, so + joins instead of adding, and {} becomes the text {}.",
          x.get().isString() ? x : y,
          x.get().isString() ? y : x,
          sides.get(x.get().isString() ? 1 : 0).to());
    } else if (primitives.stream().anyMatch(Conversion::changed)
        || (isNumeral(x) && isNumeral(y))) {
      rule("{} and {} are both text, so + joins them instead of adding.", x, y);
    }
  }

  private static boolean isNumeral(Snapshot text) {
    return text.text().matches("\"-?[0-9.]+\"");
  }

  private void bits(double x, double y, double r) {
    if (symbol.equals("~") && r == -x - 1) {
      rule("The ~ operator flips every bit, which turns n into -n - 1, so {} becomes {}.", x, r);
    } else if (symbol.length() > 1 && (y < 0 || y >= Integer.SIZE)) {
      rule(
          "The {} operator uses only the lowest five bits of its count, so {} counts as {}.",
          operator,
          y,
          (long) y & 31);
    } else if (symbol.equals("<<") && r != Math.scalb(x, (int) y)) {
      rule(
          "The << operator keeps only 32 bits, of which the highest is the sign, so the result is {}.",
          r);
    }
  }

  private void numbers(double x, double y, double r) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      if (Double.isNaN(r)) {
        choice.add(
            term,
            term.call,
            Reason.Weight.ASIDE,
            "Arithmetic on NaN (\"not a number\") gives NaN.");
      }
    } else if (Double.isNaN(r)) {
      rule(
          "{} has no answer among the numbers, so it gives NaN (\"not a number\") and no error.",
          spelled(x, y));
    } else if (Double.isInfinite(r) && symbol.equals("/") && y == 0) {
      rule("Dividing by zero is no error: {} gives {}.", spelled(x, y), r);
    } else if (Double.isInfinite(r) && Double.isFinite(x) && Double.isFinite(y) && x != 0) {
      rule("{} is beyond the largest number, about 1.8e308, so it gives {}.", spelled(x, y), r);
    } else if (symbol.equals("%") && r != 0 && (x < 0) != (y < 0) && (r < 0) == (x < 0)) {
      rule("The remainder that % gives has the sign of the left side, {}, so it is {}.", x, r);
    } else if (result.text().equals("-0")) {
      rule("Zero has a sign too, and {} gives the negative one.", spelled(x, y));
    } else if (Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(r)) {
      Rounding.ofArithmetic(choice, term, symbol, x, y, r);
    }
  }

  private Phrase spelled(double x, double y) {
    String base = JsValue.of(x).toString();
    return new Phrase(
        (symbol.equals("**") && x < 0 ? "(" + base + ")" : base)
            + " "
            + symbol
            + " "
            + JsValue.of(y));
  }

  private void rule(String sentence, Object... values) {
    choice.rule(term, term.call, sentence, values);
  }
}
