package dev.esops.common.library.number;

import dev.esops.ErrorType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.number.Digits;
import dev.esops.common.number.NumberText;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Catalogue;
import dev.esops.internal.NumeralCost;
import dev.esops.spi.Budget;
import dev.esops.trace.Reason;

/** Numbers to and from text by one edition's rules, once the arguments have been converted. */
public final class NumberFormats {
  /** Exact decimal arithmetic costs this much, and more for a number far from 1. */
  private static final int WORK_PER_NUMERAL = 16;

  private static final int QUICK_DIGITS = 12;

  private final Catalogue catalogue;

  public NumberFormats(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  static NumberFormats of(BuiltinCall in) {
    return new NumberFormats(in.catalogue());
  }

  /** Whether the edition's numbers have this method. */
  public boolean hasMethod(String name) {
    return catalogue.member(NumberMethods.PROTOTYPE, JsValue.of(name)) != null;
  }

  public String toFixed(Operations ops, double x, double fractionDigits) {
    int digits = checkFractionDigits(ops, fractionDigits);
    String quick = NumberText.quickFixed(x, digits);
    if (quick != null) {
      return quick;
    }
    return Math.abs(x) < 1e21 ? NumberText.fixed(charged(ops, x), digits) : ops.toString(x);
  }

  /** With as many digits as it takes to identify the number. */
  public String toExponential(Operations ops, double x) {
    return Double.isFinite(x) ? NumberText.exponential(x) : ops.toString(x);
  }

  public String toExponential(Operations ops, double x, double fractionDigits) {
    if (!Double.isFinite(x)) {
      return ops.toString(x);
    }
    int digits = checkFractionDigits(ops, fractionDigits);
    boolean bare = x == 0 && catalogue.has(LibraryRule.BARE_EXPONENTIAL_ZERO);
    return NumberText.exponential(charged(ops, x), bare ? 0 : digits);
  }

  public String toPrecision(Operations ops, double x, double precision) {
    if (!Double.isFinite(x)) {
      return ops.toString(x);
    }
    int most = catalogue.has(LibraryRule.HUNDRED_DIGITS) ? 100 : 21;
    return NumberText.precision(charged(ops, x), check(ops, "The precision", precision, 1, most));
  }

  public String toString(Operations ops, double x, double radix) {
    int base = checkRadix(ops, radix);
    if (base == 10 || !Double.isFinite(x)) {
      return ops.toString(x);
    }
    // Any but a small integer takes long division for each digit.
    ops.budget()
        .spend(
            x == (long) x && Math.abs(x) < 0x1p53
                ? 1
                : 32L * WORK_PER_NUMERAL + 8L * Math.abs(Math.getExponent(x)));
    return NumberText.radix(x, base);
  }

  /** A radix of 0 leaves the choice to the text. */
  public double parseInt(Operations ops, String text, int radix) {
    int start = catalogue.grammar().start(text);
    boolean negative = text.startsWith("-", start);
    if (negative || text.startsWith("+", start)) {
      start++;
    }
    int base = radix;
    if ((radix == 0 || radix == 16)
        && (text.startsWith("0x", start) || text.startsWith("0X", start))) {
      base = 16;
      start += 2;
    } else if (radix == 0) {
      base = text.startsWith("0", start) && catalogue.has(LibraryRule.OCTAL_PARSE_INT) ? 8 : 10;
    }
    int end = base < 2 || base > 36 ? start : Digits.end(text, start, base);
    // A long numeral is read as a big integer.
    ops.budget()
        .spend(
            end - start > QUICK_DIGITS
                ? WORK_PER_NUMERAL + (long) end
                : 1 + end / Budget.DIGITS_PER_WORK);
    if (Reason.isWanted(ops)) {
      NumberReasons.parsedInt(ops, text, radix, base, start, end);
    }
    double magnitude = end == start ? Double.NaN : Digits.toDouble(text, start, end, base);
    return negative ? -magnitude : magnitude;
  }

  public double parseFloat(Operations ops, String text) {
    ops.budget().spend(1 + text.length() / Budget.DIGITS_PER_WORK);
    if (Reason.isWanted(ops)) {
      NumberReasons.parsedFloat(ops, text, catalogue.grammar().start(text));
    }
    double number = catalogue.grammar().parseLeadingDecimal(text);
    ops.budget().spend(NumeralCost.ofRounding(text.length(), number));
    return number;
  }

  int checkFractionDigits(Operations ops, double digits) {
    return check(
        ops,
        "The number of digits",
        digits,
        0,
        catalogue.has(LibraryRule.HUNDRED_DIGITS) ? 100 : 20);
  }

  static int checkRadix(Operations ops, double radix) {
    return check(ops, "The radix", radix, 2, 36);
  }

  private static int check(Operations ops, String what, double value, int least, int most) {
    if (value < least || value > most) {
      throw ops.error(
          ErrorType.RANGE,
          what
              + " must be from "
              + least
              + " to "
              + most
              + ", not "
              + Printing.brief(JsValue.of(value)));
    }
    return (int) value;
  }

  private static double charged(Operations ops, double x) {
    ops.budget().spend(WORK_PER_NUMERAL + (x == 0 ? 0L : Math.abs(Math.getExponent(x)) / 4));
    return x;
  }
}
